#!/bin/sh
# Runs make with a cross toolchain, set as Buildroot and Yocto set theirs.
# Usage: cross.sh arm64|armhf BUILD-FOLDER make TARGET...
set -eu

case $1 in
arm64) triplet=aarch64-linux-gnu ;;
armhf) triplet=arm-linux-gnueabihf ;;
*) echo "cross.sh: \"$1\" is neither arm64 nor armhf" >&2 && exit 2 ;;
esac
folder=$2
"$(dirname "$0")/sysroot.sh" "$1" "$folder/sysroot"
shift 2

root=$(realpath "$folder/sysroot")
libraries=$root/usr/lib/$triplet
export CC="$triplet-gcc --sysroot=$root" AR="$triplet-ar"
export LDFLAGS="${LDFLAGS:-} -Wl,-rpath-link,$libraries:$root/lib/$triplet"
export PKG_CONFIG_SYSROOT_DIR="$root" PKG_CONFIG_PATH=''
export PKG_CONFIG_LIBDIR="$libraries/pkgconfig:$root/usr/share/pkgconfig"
exec "$@" BUILD="$folder" EMULATOR="qemu-${triplet%%-*} -L $root"
