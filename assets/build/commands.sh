#!/bin/sh
# Prints the C file that lists the commands. Usage: commands.sh command_NAME...
set -eu

echo '#include "cli/command.h"'
table=
for name in "$@"; do
	echo "extern const struct command $name;"
	table="$table&$name, "
done
echo "const struct command *const commands[] = { ${table}0 };"
