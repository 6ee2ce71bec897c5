#!/bin/sh
# `make run`: an inspection on whatever display there is, or else a sample.
# Usage: first-run.sh PANELQC [OPTION...]
set -eu

panelqc=$1
shift
if [ $# -gt 0 ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
	"$panelqc" list outputs | grep -q '^kms:.* -$'; then
	exec "$panelqc" inspect "$@"
fi

folder=$(dirname "$panelqc")/sample
rm -rf "$folder"
mkdir -p "$folder"
echo "There is no desktop, and no display that KMS can use:"
"$panelqc" list outputs | sed 's/^/    /'
echo
echo "SAMPLE: a script plays the operator, and no real panel is inspected."
sed "s|@FOLDER@|$folder|" "$(dirname "$0")/../sample-script.txt" |
	PANELQC_CONFIG='' "$panelqc" inspect --sample --output none --panel formike-kwh070kq38 \
		--plan line --log "$folder/scratch.db" --control - >"$folder/answers.jsonl"
if grep '"ok": false' "$folder/answers.jsonl" >&2; then
	exit 1
fi
echo
echo "The sample's records, from the scratch log $folder/scratch.db:"
PANELQC_CONFIG='' "$panelqc" export --format jsonl --log "$folder/scratch.db"
echo
echo "Its screenshots:"
printf '    %s\n' "$folder"/*.png
