#!/bin/sh
# Neither enables nor restarts the station: a restart would abort the unit on the jig.
set -e
[ "$1" = configure ] || exit 0

getent group input >/dev/null || addgroup --quiet --system input
getent passwd panelqc >/dev/null ||
	adduser --quiet --system --group --no-create-home --home /var/lib/panelqc panelqc
[ -e /var/lib/panelqc ] || install -d -o panelqc -g panelqc /var/lib/panelqc

if [ -d /run/systemd/system ]; then
	systemctl --system daemon-reload || true
fi
if [ -S /run/udev/control ]; then
	udevadm control --reload || true
	udevadm trigger --action=add --subsystem-match=backlight || true
	udevadm trigger --action=add --subsystem-match=misc --sysname-match=lcd || true
fi
