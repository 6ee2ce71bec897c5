#!/bin/sh
# Includes must point down the table of src/README.md. Usage: check-includes.sh FILE...
set -eu

awk '
FNR == NR {
	if (split($0, cell, /[`\/]/) > 2 && cell[1] == "| ")
		rank[cell[2]] = FNR
	next
}
FILENAME ~ /^src\// && /^#[ \t]*include[ \t]*"/ {
	split(FILENAME, own, "/")
	split($0, quoted, "\"")
	split(quoted[2], other, "/")
	if (!(own[2] in rank) || !(other[1] in rank) || rank[other[1]] < rank[own[2]]) {
		printf "%s:%d: %s is not below %s/ in src/README.md\n", FILENAME, FNR, quoted[2], own[2]
		failed = 1
	}
}
END { exit failed }
' "$(dirname "$0")/../src/README.md" "$@"
