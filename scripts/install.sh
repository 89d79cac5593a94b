#!/bin/sh
# install.sh BUILD DESTDIR PREFIX APPLETS [FORCE]: install the binary, and the links and man pages
# of the APPLETS, or of all if that is empty. Unless forced, nothing is installed if that would
# replace a file that is not sedbox's.
# shellcheck disable=SC3013
set -eu
build=$1
destdir=$2
bin=$destdir$3/bin
man=$destdir$3/share/man/man1
applets=$4
force=${5:-}

say() {
	printf 'install: %s\n' "$1" >&2
}

die() {
	say "$1"
	exit 1
}

# is_among WORD LIST
is_among() {
	case " $2 " in
	*" $1 "*) ;;
	*) return 1 ;;
	esac
}

built=
for link in "$build"/bin/*; do
	[ ! -L "$link" ] || built="$built ${link##*/}"
done

# From here on, the words that are split are the user's, and none is a pattern.
set -f
names=
for name in ${applets:-$built}; do
	is_among "$name" "$built" || die "APPLETS names $name, which is not built. This build has:$built."
	is_among "$name" "$names" || names="$names $name"
done
[ -z "$applets" ] || [ -n "$names" ] || die "APPLETS names no applet. This build has:$built."

is_taken() {
	[ -e "$1" ] || [ -L "$1" ]
}

refuse() {
	die "$1 is not sedbox's. Choose another PREFIX, or replace it with FORCE=1."
}

for name in $names; do
	[ -z "$force" ] || break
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
	[ef]grep) page='grep' ;;
	*) page=$name ;;
	esac
	if [ "$page" != "$name" ] && is_among "$page" "$names"; then
		ln -sfn "$page.1" "$man/$name.1"
	else
		put "$(find applets docs -name "$page.1")" "$man/$name.1" 644
	fi
done

is_ours() {
	[ "$1" -ef "$bin/sedbox" ] || [ "$1" -ef "$build/sedbox" ]
}

# The program that PATH would find under this name but for our link, if the link comes first.
shadowed_by() (
	is_past_link=
	directories=${PATH:-}:
	IFS=:
	for directory in $directories; do
		program=${directory:-.}/$1
		if [ "${directory:-.}" -ef "$bin" ]; then
			is_past_link=yes
		elif [ -f "$program" ] && [ -x "$program" ] && ! is_ours "$program"; then
			[ -z "$is_past_link" ] || printf ' %s' "$program"
			break
		fi
	done
)

# A staged tree is for another machine, whose PATH is not known.
[ -z "$destdir" ] || exit 0
shadowed=
for name in $names; do
	shadowed=$shadowed$(shadowed_by "$name")
done
[ -z "$shadowed" ] || say "on PATH, the links in $bin now shadow$shadowed"
