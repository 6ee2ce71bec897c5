#!/bin/sh
# Installs the Debian packages that are missing, after saying which. Usage: install-packages.sh GROUP...
set -eu

list=$(dirname "$0")/packages.txt
if ! command -v apt-get >/dev/null; then
	echo "This is not a Debian system, so nothing is installed. $list names what is needed." >&2
	exit 0
fi

installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p')
missing=
for group in "$@"; do
	packages=$(sed -n "s/^$group: //p" "$list")
	for package in $packages; do
		echo "$installed" | grep -qxF "$package" || missing="$missing $package"
	done
done
[ -n "$missing" ] || exit 0

echo "Installing the missing packages with apt-get:$missing"
as_root=
if [ "$(id -u)" != 0 ]; then
	if ! command -v sudo >/dev/null; then
		echo "That needs root, and there is no sudo. As root, run: apt-get install$missing" >&2
		exit 1
	fi
	as_root=sudo
fi
$as_root apt-get -qq update
# shellcheck disable=SC2086 # one word a package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends install $missing >/dev/null
