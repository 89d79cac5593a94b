#!/bin/sh
# install.sh BUILD PREFIX [FORCE]: install the binary, its links and their man pages. Unless forced,
# nothing is installed if that would replace a file that is not sedbox's.
set -eu
build=$1
bin=$2/bin
man=$2/share/man/man1
force=${3:-}

names=
for link in "$build"/bin/*; do
	[ ! -L "$link" ] || names="$names ${link##*/}"
done

is_taken() {
	[ -e "$1" ] || [ -L "$1" ]
}

refuse() {
	echo "install: $1 is not sedbox's. Choose another PREFIX, or replace it with FORCE=1." >&2
	exit 1
}

for name in $names; do
	[ -z "$force" ] || break
	# shellcheck disable=SC3013
	if is_taken "$bin/$name" && ! [ "$bin/$name" -ef "$bin/sedbox" ]; then
		refuse "$bin/$name"
	elif [ -e "$man/$name.1" ] && ! awk '/^\.Os sedbox/ { ours = 1 } END { exit !ours }' \
		"$man/$name.1"; then
		refuse "$man/$name.1"
	fi
done

# By way of a new name, because the old binary may be running.
put() {
	cp "$1" "$2.new" && chmod "$3" "$2.new" && mv -f "$2.new" "$2"
}

umask 022
mkdir -p "$bin" "$man"
put "$build/obj/sedbox" "$bin/sedbox" 755
put docs/sedbox.1 "$man/sedbox.1" 644
for name in $names; do
	ln -sfn sedbox "$bin/$name"
	case $name in
	[ef]grep) ln -sfn grep.1 "$man/$name.1" ;;
	*) put "docs/$name.1" "$man/$name.1" 644 ;;
	esac
done
