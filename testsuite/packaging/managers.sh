# shellcheck shell=bash
# Stands in for apk and opkg: the order in which they run a package's scripts, and what they and
# OpenWrt do with its alternatives. MANAGER names one. The system is the directory system/root, and a
# package is a directory that the stand-in for OpenWrt's makefiles has filled.

SYSTEM=$TESTDIR/system/root

busybox_list() {
	case $MANAGER in
	apk) echo "$SYSTEM/lib/apk/packages/busybox.list" ;;
	opkg) echo "$SYSTEM/usr/lib/opkg/info/busybox.list" ;;
	esac
}

# install_busybox APPLET...: its old links go, wherever they point by now.
install_busybox() {
	local list path hook

	list=$(busybox_list)
	while read -r path; do rm -f "$SYSTEM$path"; done <"$list"
	printf '/bin/%s\n' sh "$@" >"$list"
	while read -r path; do ln -sf busybox "$SYSTEM$path"; done <"$list"
	for hook in "$SYSTEM"/lib/apk/commit_hooks.d/*; do
		[ ! -x "$hook" ] || IPKG_INSTROOT=$SYSTEM busybox sh "$hook" post-commit || return
	done
}

# new_system APPLET...: one that has only a BusyBox with these.
new_system() {
	rm -rf "$SYSTEM" && mkdir -p "$SYSTEM/bin" "$(dirname "$(busybox_list)")" &&
		cp "$(command -v busybox)" "$SYSTEM/bin" && : >"$(busybox_list)" && install_busybox "$@"
}

# drop_applet NAME: from BusyBox's binary alone. A script cannot see the name that it was called by,
# so this one has only grep.
drop_applet() {
	cat >"$SYSTEM/bin/busybox" <<END
#!/bin/sh
[ "\$1" != -c ] || exec grep "\$@"
echo '$1: applet not found' >&2
exit 127
END
}

# run_script PACKAGE NAME [ACTION]: only opkg names the action, and only opkg heeds a failure.
run_script() {
	if [ "$MANAGER" = opkg ]; then
		IPKG_INSTROOT=$SYSTEM busybox sh "$1/$2" sedbox "$3"
	else
		IPKG_INSTROOT=$SYSTEM busybox sh "$1/$2" 1.0 || true
	fi
}

alternatives() {
	grep : "$1/metadata" | cut -d: -f2
}

# add PACKAGE [OLD PACKAGE]
add() {
	local path

	if [ "$MANAGER" = opkg ] && [ $# = 2 ]; then run_script "$2" prerm upgrade || return; fi
	run_script "$1" preinst && cp -R --remove-destination "$1/root/." "$SYSTEM" || return
	for path in $(alternatives "$1"); do ln -sf /usr/bin/sedbox "$SYSTEM$path"; done
	run_script "$1" postinst
}

# remove PACKAGE: under apk, a name goes to BusyBox before the script runs, applet or not. Under
# opkg that comes last, and a name that BusyBox lacks is deleted.
remove() {
	local path

	if [ "$MANAGER" = apk ]; then
		for path in $(alternatives "$1"); do ln -sf /bin/busybox "$SYSTEM$path"; done
	fi
	run_script "$1" prerm remove || return
	find "$1/root" ! -type d -printf "$SYSTEM/%P\0" | xargs -0 rm
	[ "$MANAGER" = opkg ] || return 0
	for path in $(alternatives "$1"); do
		rm -f "$SYSTEM$path"
		! grep -qx "$path" "$(busybox_list)" || ln -s /bin/busybox "$SYSTEM$path"
	done
}

# The programs that answer to sed and grep, each followed by what it makes of a line.
providers() {
	local sed grep

	sed=$(readlink "$SYSTEM/bin/sed") grep=$(readlink "$SYSTEM/bin/grep")
	[[ $sed = /* ]] || sed=/bin/$sed
	[[ $grep = /* ]] || grep=/bin/$grep
	echo "${sed##*/} $(echo a | (exec -a sed "$SYSTEM$sed" s/a/b/))" \
		"${grep##*/} $(echo a | (exec -a grep "$SYSTEM$grep" -c a))"
}
