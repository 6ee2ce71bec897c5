# `make` builds build/panelqc and installs nothing. README.md names the other targets.
VERSION := 0.1.0
BUILD ?= build
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
SDL ?= 1
POSTGRES ?= 1
FONT ?= /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf

$(foreach part,SDL POSTGRES,$(if $(filter 0 1,$($(part))),,$(error $(part) must be 0 or 1)))

LIBRARIES := libdrm cairo freetype2 fontconfig sqlite3 yaml-0.1 jansson libevdev xkbcommon libmd libjpeg libpng
# SDL2 and libpq bring about 70 libraries, so they are loaded on use and only their headers are needed.
HEADERS_ONLY := $(if $(filter 1,$(SDL)),sdl2) $(if $(filter 1,$(POSTGRES)),libpq)

WARNINGS := -Wall -Wextra -Wshadow -Wformat=2 -Wvla -Wundef -Wwrite-strings -Wstrict-prototypes \
	-Wmissing-prototypes -Wpointer-arith -Wno-missing-field-initializers $(if $(WERROR),-Werror)
DEFINES := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 -DWITH_SDL=$(SDL) \
	-DWITH_POSTGRES=$(POSTGRES) -DPANELQC_VERSION='"$(VERSION)"'
LIBRARY_FLAGS := $(patsubst -I%,-isystem %,\
	$(shell $(PKG_CONFIG) --cflags $(LIBRARIES) $(HEADERS_ONLY) 2>/dev/null))
SOURCE_FLAGS := -std=gnu11 -Isrc $(DEFINES) $(LIBRARY_FLAGS) $(WARNINGS)
LINK_LIBRARIES := -Wl,--as-needed $(shell $(PKG_CONFIG) --libs $(LIBRARIES) 2>/dev/null) -lm -ldl

SOURCES := $(sort $(wildcard src/*/*.c src/*/*/*.c))
SHIPPED := $(sort $(wildcard patterns/*.* patterns/*/*.* assets/panels/*.* assets/panels/*/*.*) \
	$(wildcard src/*/*/*.sql) $(BUILD)/po/zh_CN.mo)
COMMANDS := $(sort $(basename $(notdir $(wildcard src/cli/command_*.c))))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/shipped.o $(BUILD)/commands.o
MANUALS := $(patsubst man/%.scd,$(BUILD)/man/%,$(wildcard man/*.scd))

.PHONY: all man clean run libraries always
.DELETE_ON_ERROR:

all: $(BUILD)/panelqc

$(BUILD)/panelqc: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -Wl,--gc-sections -o $@ $^ $(LINK_LIBRARIES) $(LDLIBS)

COMPILE = $(CC) $(SOURCE_FLAGS) -ffunction-sections $(CPPFLAGS) $(CFLAGS) -MMD -MP -c

$(BUILD)/%.o: %.c $(BUILD)/flags.stamp | libraries
	@mkdir -p $(@D)
	$(COMPILE) -o $@ $<

$(BUILD)/shipped.o $(BUILD)/commands.o: %.o: %.c $(BUILD)/flags.stamp | libraries
	$(COMPILE) -o $@ $<

$(BUILD)/shipped.c: assets/build/embed.sh $(SHIPPED) $(BUILD)/files.stamp | libraries
	@$< $(FONT) $(SHIPPED) >$@

$(BUILD)/commands.c: assets/build/commands.sh $(BUILD)/files.stamp
	@$< $(COMMANDS) >$@

# A stamp changes only when its content does, so that a new flag or a deleted file rebuilds.
$(BUILD)/flags.stamp: export CONTENT = $(CC) $(filter-out -Werror,$(SOURCE_FLAGS)) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(BUILD)/files.stamp: export CONTENT = $(FONT) $(SHIPPED) $(COMMANDS)
$(BUILD)/flags.stamp $(BUILD)/files.stamp: always
	@mkdir -p $(@D)
	@echo "$$CONTENT" | cmp -s - $@ || echo "$$CONTENT" >$@

libraries:
	@$(PKG_CONFIG) --print-errors --exists $(LIBRARIES) $(HEADERS_ONLY) && test -r $(FONT) || { \
		echo "A library, or the font $(FONT), is missing. On Debian, 'make run' installs them."; \
		exit 1; } >&2

man: $(MANUALS)

$(BUILD)/man/%: man/%.scd
	@mkdir -p $(@D)
	scdoc <$< >$@

run:
	@assets/build/install-packages.sh build
	@$(MAKE) --no-print-directory -s -j$$(nproc) all
	@assets/build/first-run.sh $(BUILD)/panelqc $(ARGS)

clean:
	rm -rf $(BUILD)

include tests/tests.mk tests/cross/cross.mk assets/packaging/packaging.mk assets/po/po.mk
include tests/durability.mk
include tests/bench/bench.mk
include tests/fuzz/fuzz.mk
-include $(OBJECTS:.o=.d)
