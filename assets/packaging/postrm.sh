#!/bin/sh
# The logs in /var/lib/panelqc stay, even on a purge, and so does the user who owns them.
set -e

if [ "$1" = purge ]; then
	rm -f /etc/systemd/system/multi-user.target.wants/panelqc.service
fi
if [ -d /run/systemd/system ]; then
	systemctl --system daemon-reload || true
fi
