#!/busybox sh
# shellcheck shell=dash
# The guest's first process. FOLDER and PANEL come from the kernel's command line.
/busybox mkdir -p /proc /sys /dev /usr /tmp /run /etc/fonts /etc/alternatives /data
/busybox mount -t proc proc /proc
/busybox mount -t sysfs sys /sys
/busybox mount -t devtmpfs dev /dev
/busybox mkdir /dev/pts && /busybox mount -t devpts pts /dev/pts
/busybox mount -t debugfs debug /sys/kernel/debug
/busybox ip link set lo up

load() { for module in "$@"; do /busybox insmod "/modules/$module.ko" 2>/dev/null; done; }
while read -r name; do load "$name"; done </modules/order
case $PANEL in
vkms) load vkms ;;
lcd) load charlcd hd44780_common lcd_glass ;;
esac

share() { /busybox mount -t 9p -o "trans=virtio,version=9p2000.L,msize=512000,$3" "$1" "$2"; }
share usr /usr ro,cache=loose
share fonts /etc/fonts ro,cache=loose
share alternatives /etc/alternatives ro,cache=loose
for link in bin sbin lib lib64; do /busybox ln -s "usr/$link" "/$link"; done
/busybox mkdir -p "$FOLDER"
share folder "$FOLDER" rw,cache=mmap
[ -b /dev/vda ] && /busybox mount -t ext4 /dev/vda /data
cd "$FOLDER" || exit

export PATH=/run/bin:/usr/local/bin:/usr/bin:/usr/sbin HOME=/tmp PS1='' PS2=''
/busybox stty -F /dev/ttyS0 -echo -onlcr -icanon
echo board-ready >/dev/ttyS0
# Through a pipe, so that the shell is not interactive and prints only what commands print.
# shellcheck disable=SC2002,SC2094
/usr/bin/cat /dev/ttyS0 | /usr/bin/dash >/dev/ttyS0 2>&1
