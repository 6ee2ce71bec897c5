#!/bin/sh
# Unpacks the project's libraries for another Debian architecture into a folder, as any user.
# The machine's own packages and architectures stay as they are. Usage: sysroot.sh ARCH FOLDER
set -eu

arch=$1
root=$(realpath -m "$2")
packages=$(grep '^build: ' "$(dirname "$0")/packages.txt" | grep -oE 'lib[^ ]+-dev' | xargs)
[ "$(cat "$root/.packages" 2>/dev/null)" != "$packages" ] || exit 0

echo "Downloading for $arch, to unpack in $2: $packages"
apt=$root.apt
mkdir -p "$root" "$apt/lists/partial" "$apt/archives/partial"
: >"$apt/status"
cat >"$apt/config" <<END
#clear APT::Architectures;
#clear APT::Update;
APT::Architecture "$arch";
APT::Architectures { "$arch"; };
APT::Sandbox::User "$(id -un)";
Dir::State "$apt";
Dir::State::status "$apt/status";
Dir::Cache "$apt";
END
apt-get -c "$apt/config" -qq update
# shellcheck disable=SC2086 # one word a package
apt-get -c "$apt/config" -qq -y --no-install-recommends --download-only install $packages

# Libraries and headers only. qemu-user looks here first for every file that a test opens.
for package in "$apt"/archives/lib*.deb "$apt"/archives/zlib*.deb "$apt"/archives/*-dev_*.deb; do
	dpkg-deb -x "$package" "$root"
done
find "$root" -type l -lname '/*' | while read -r link; do
	ln -sfnr "$root$(readlink "$link")" "$link"
done
rm -rf "$apt"
echo "$packages" >"$root/.packages"
