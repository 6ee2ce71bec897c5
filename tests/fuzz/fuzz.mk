# `make fuzz` runs each target of tests/fuzz for SECONDS, going on from the corpus of earlier runs.
# ONLY="trace meter" narrows it.
SECONDS = 600
FUZZ_TARGETS := $(or $(ONLY),$(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c)))
FUZZ_SHARED := $(BUILD)/tests/fuzz/fuzz.o $(BUILD)/tests/fuzz/files.o
FUZZ_STAND_INS := file_read file_read_text access realpath stat64

.PHONY: fuzz fuzz-programs

fuzz: all
	@assets/build/install-packages.sh fuzz
	@$(MAKE) --no-print-directory -s BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS="-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link" fuzz-programs
	@$(PYTHON) tests/fuzz/run.py $(BUILD) $(SECONDS) $(FUZZ_TARGETS)

fuzz-programs: $(FUZZ_TARGETS:%=$(BUILD)/fuzz-%)

$(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/fuzz_%.o $(FUZZ_SHARED) $(BUILD)/product.a
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $(FUZZ_STAND_INS:%=-Wl,--wrap=%) -o $@ $^ \
		$(LINK_LIBRARIES)

-include $(wildcard $(BUILD)/tests/fuzz/*.d)
