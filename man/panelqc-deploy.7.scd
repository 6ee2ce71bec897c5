panelqc-deploy(7)

# NAME

panelqc-deploy - putting panelqc on a board: the package, the service, and cross builds

# THE DEBIAN PACKAGE

```
make deb
sudo apt-get install ./build/panelqc_*.deb
```

*make deb* needs root only to install missing build tools. The package is for the
architecture and Debian release that built it. It holds the program, this manual,
bash completion, _/usr/share/panelqc/profile-template.yaml_, a station file and a
service. It only suggests _libsdl2-2.0-0_, for the preview window, and _libpq5_,
for *panelqc sync*. *DEBFULLNAME* and *DEBEMAIL* name the maintainer.

Removing or purging it never deletes a log. An upgrade leaves a running station
alone; restart it between units.

# THE SERVICE

It is not enabled on install. Edit _/etc/panelqc/station.yaml_, and then:

```
sudo systemctl enable --now panelqc
```

It switches to virtual terminal 7 and runs *panelqc inspect* there as the user
_panelqc_, with the groups _video_, _input_ and _dialout_ (for a meter's port).
A udev rule gives _video_ the backlight and _/dev/lcd_. Disable any display
manager first. Ctrl+Alt+F1 gives a login, and Alt+F7 the station again.

Prompts and errors go to *journalctl -u panelqc*. Records go to
_/var/lib/panelqc/log.db_:

```
sudo -u panelqc panelqc export --log /var/lib/panelqc/log.db >all.jsonl
```

A station that quits, fails or is killed starts again after 5 seconds. It stays
stopped, with the cause on the screen, after bad input such as a mistake in the
station file, and after 12 starts within 150 seconds, as with no display.
Once that is put right:

```
sudo systemctl reset-failed panelqc
sudo systemctl start panelqc
```

*systemctl edit panelqc* adapts it:

_RequiresMountsFor=/data_, under [Unit]
	For a log on another disk. The user must be able to write its folder, which
	cannot be under _/usr_, _/boot_ or _/etc_.

_StartLimitIntervalSec=0_, under [Unit]
	Never stops trying, for a panel that may be unplugged at boot.

_StandardError=tty_, under [Service]
	Prompts on the terminal, for a character module.

A control socket can go in _/run/panelqc_.

# BUILDROOT, YOCTO AND OTHER CROSS BUILDS

```
make SDL=0 POSTGRES=0 FONT=/path/to/DejaVuSans.ttf \
    PREFIX=/usr DESTDIR=/path/to/target install-program
```

*CC*, *CFLAGS*, *CPPFLAGS*, *LDFLAGS*, *LDLIBS* and *PKG_CONFIG* are taken from the
command line or the environment. Nothing that is built is run.

*SDL=0*, *POSTGRES=0*
	Leave out the preview window and *sync*, and need no headers for them.

*FONT*
	The TrueType file on the build machine that is compiled in. Ship its
	copyright notice; *make deb* does, or takes it from *FONT_NOTICE*=_FILE_.

*install-program*, *install*
	The program alone; or also the manual (which needs scdoc), the completion and
	the template.

The target needs glibc 2.34 or later, libdrm, cairo (with FreeType, PNG and PDF),
FreeType, fontconfig, SQLite, libyaml, jansson, libevdev and libxkbcommon. cairo,
FreeType and fontconfig are loaded on use, so name them in a package by hand. Other
keyboard layouts than US need xkeyboard-config, and files in UTF-16 or
Windows-1252 need glibc's gconv modules. The service and the udev rule are in
_assets/packaging_.

# TESTING FOR ARM

*make cross-test* builds for arm64 and armhf and runs the unit tests under
qemu-user, with checks for misaligned access and overflow. It names and installs
the cross compilers and qemu-user, and unpacks the ARM libraries under _build_.
*make cross-armhf ONLY=store* runs a part. Debian has no Criterion for armhf, so
a small runner in _tests/cross_ takes its place.

# WHAT HAS BEEN TESTED

The service and the rule for _/dev/lcd_ have run on the virtual board (x86-64, under
QEMU), with systemd and udev 252 started by hand: an inspection as _panelqc_,
restarts, a bad station file, and the console afterwards. Not run: a whole boot
with the service enabled, the limit of 12 starts, the rule for the backlight, Buildroot and Yocto
themselves, and any physical ARM board.

# SEE ALSO

*panelqc*(1), *panelqc-outputs*(7), *panelqc-log*(5), *systemd.service*(5)
