#!/bin/sh
# drop-old-links.sh BIN BUILT LIST VITAL...: each link to sedbox in the directory
# BIN that the directory BUILT lacks goes to BusyBox, if the LIST of BusyBox's links
# has it, or else is deleted. If that would lose a VITAL name, nothing changes.
set -eu
bin=$1
built=$2
list=$3
shift 3

is_old() {
	[ "$(readlink "$bin/$1")" = sedbox ] && [ ! -L "$built/$1" ]
}

busybox_has() {
	grep -qsx "/bin/$1" "$list"
}

for name; do
	if is_old "$name" && ! busybox_has "$name"; then
		echo "sedbox: this configuration would take away the target's only $name." \
			'Turn on another, or run "make clean".' >&2
		exit 1
	fi
done

for link in "$bin"/*; do
	if is_old "${link##*/}"; then
		rm "$link"
		! busybox_has "${link##*/}" || ln -s busybox "$link"
	fi
done
