# `make cross-test` builds for ARM boards and runs the unit tests under qemu-user. `make cross-arm64`
# or `cross-armhf` does one of them; ONLY=folder narrows either.
CROSS_ARCHS := arm64 armhf
# qemu-user forgives a misaligned access that a board would not, so UBSan looks for it.
CROSS_CFLAGS := -O1 -fsanitize=alignment,signed-integer-overflow,shift,float-cast-overflow \
	-fno-sanitize-recover=all -static-libubsan -static-libgcc

.PHONY: cross-test cross-tools run-cross $(CROSS_ARCHS:%=cross-%)

cross-test:
	@$(MAKE) --no-print-directory -s -k $(CROSS_ARCHS:%=cross-%)

cross-tools:
	@assets/build/install-packages.sh build cross

$(CROSS_ARCHS:%=cross-%): cross-%: cross-tools
	@assets/build/cross.sh $* $(BUILD)/$* $(MAKE) --no-print-directory -s run-cross \
		CFLAGS="$(CROSS_CFLAGS)"

ifdef EMULATOR
$(BUILD)/tests/%.o: SOURCE_FLAGS += -Itests/cross
$(UNIT_PROGRAMS): $(BUILD)/tests/cross/runner.o
$(UNIT_PROGRAMS): CRITERION_LIBRARIES :=
-include $(BUILD)/tests/cross/runner.d

run-cross: all $(UNIT_PROGRAMS)
	@$(EMULATOR) $(BUILD)/panelqc --version
	@status=0; for program in $(UNIT_PROGRAMS); do \
		$(EMULATOR) $$program || status=1; done; exit $$status
endif
