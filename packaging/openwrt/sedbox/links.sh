# shellcheck shell=dash
# The functions of the package's scripts. They run neither sed nor grep, which may be gone.

root=${IPKG_INSTROOT:-}
sedbox=/usr/bin/sedbox
kept=/usr/libexec/sedbox

# OpenWrt's BusyBox has no --list, so this reads the list of its package's files. That may hold a
# link from an earlier build, and so the binary is asked too, where it runs.
busybox_has() {
	# shellcheck disable=SC3038
	case $( (exec -a "$1" "$root/bin/busybox" --help) 2>&1) in
	*'applet not found'*) return 1 ;;
	esac
	for list in "$root"/lib/apk/packages/busybox*.list "$root"/usr/lib/opkg/info/busybox*.list; do
		[ -f "$list" ] || continue
		while read -r path; do
			[ "$path" != "/bin/$1" ] || return 0
		done <"$list"
	done
	return 1
}

# points_at NAME TARGET
points_at() {
	[ "$(readlink "$root/bin/$1")" = "$2" ]
}

is_vital() {
	[ "$1" = sed ] || [ "$1" = grep ]
}

# Make a name independent of the installed binary. apk goes on even if a script fails, so the only
# sed or grep is kept under another path.
give_up() {
	if busybox_has "$1"; then
		ln -sf /bin/busybox "$root/bin/$1"
	elif is_vital "$1"; then
		mkdir -p "$root${kept%/*}" && ln -f "$(readlink -f "$root$sedbox")" "$root$kept-$1" &&
			ln -sf "$kept-$1" "$root/bin/$1" &&
			echo "sedbox: this is the only $1, so it stays as $kept-$1."
	else
		rm -f "$root/bin/$1"
	fi
}

# before_install NAME...: those that the new binary lacks. An upgrade leaves their links in place.
before_install() {
	for name; do
		! points_at "$name" $sedbox || give_up "$name" || return
	done
}

# after_install NAME...: here and below, those that the binary has.
after_install() {
	for name; do
		rm -f "$root$kept-$name"
		if is_vital "$name" && busybox_has "$name"; then
			echo "sedbox: BusyBox prefers its own $name: xargs, find -exec and env still run it."
			echo "sedbox: An upgrade of BusyBox takes /bin/$name back; then reinstall sedbox."
			echo "sedbox: A BusyBox that is built with sedbox's patch has neither problem."
		fi
	done
}

# An upgrade to a BusyBox without the applet deletes the link, even though it points at sedbox.
after_apk_commit() {
	for name; do
		if [ ! -L "$root/bin/$name" ] && [ ! -e "$root/bin/$name" ] ||
			{ points_at "$name" busybox && ! busybox_has "$name"; }; then
			ln -sf $sedbox "$root/bin/$name"
		fi
	done
}

# Under apk, OpenWrt has by now pointed the links at BusyBox, whether or not it has the applets.
before_apk_removal() {
	for name; do
		! points_at "$name" /bin/busybox || give_up "$name"
	done
}

# After the last script, opkg deletes each link that BusyBox has no applet for.
before_opkg_removal() {
	for name; do
		if is_vital "$name" && points_at "$name" $sedbox && ! busybox_has "$name"; then
			echo "sedbox: this is the only $name. Install another before you remove it." >&2
			return 1
		fi
	done
}
