#!/bin/sh
# Runs the Criterion programs. A sanitizer's report fails the run even when it comes at a test's
# exit, as a leak does, which Criterion alone would let pass.
set -eu

reports=$(mktemp -d)
trap 'rm -rf "$reports"' EXIT
export ASAN_OPTIONS="log_path=$reports/report" UBSAN_OPTIONS=print_stacktrace=1
export LSAN_OPTIONS="suppressions=$PWD/tests/leaks.supp:print_suppressions=0"

status=0
for program in "$@"; do
	echo "${program##*/}"
	[ -n "$("$program" --list)" ] || { echo "no test was linked" && status=1; }
	"$program" --timeout 120 || status=1
done
for report in "$reports"/*; do
	[ -e "$report" ] || continue
	cat "$report"
	status=1
done
exit $status
