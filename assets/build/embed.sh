#!/bin/sh
# Prints the C file behind src/base/shipped.h. Usage: embed.sh FONT FILE...
set -eu

include() {
	printf '__asm__(".pushsection .rodata; .balign 8; %s: .incbin \\"%s\\"; %s_end: .byte 0; .popsection");\n' \
		"$1" "$2" "$1"
	printf 'extern const char %s[] __attribute__((visibility("hidden")));\n' "$1" "$1_end"
}

echo '#include "base/shipped.h"'
include font_file "$1"
echo 'const struct shipped_file shipped_font = { "font", font_file, font_file_end };'
shift

number=0
table=
for path in "$@"; do
	number=$((number + 1))
	include "file_$number" "$path"
	table="$table{ \"$path\", file_$number, file_${number}_end }, "
done
echo "const struct shipped_file shipped_files[] = { $table{ 0 } };"
