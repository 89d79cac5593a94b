#!/bin/sh
# add-to-image ROOT: make each applet sedbox in the tree that a generator is about to pack.
# The binary and the list of its applets are installed beside this script.
set -eu
root=${1:?usage: add-to-image ROOT}
here=${0%/*}

install -D -m 755 "$here/sedbox" "$root/usr/bin/sedbox"
while read -r applet; do
	# The old name is replaced and never written to, because it can be a link to BusyBox.
	for directory in usr/bin bin usr/sbin sbin usr/local/bin usr/local/sbin; do
		name=$root/$directory/$applet
		if [ $directory = usr/bin ] || [ -e "$name" ] || [ -L "$name" ]; then
			rm -f "$name"
			ln -sr "$root/usr/bin/sedbox" "$name"
		fi
	done
done <"$here/applets"
