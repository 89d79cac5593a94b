#!/bin/sh
# install_initramfs.sh BUILD DESTDIR PREFIX [FORCE]: install the binary outside PATH, and a hook for
# each initramfs generator. Unless forced, a config that lacks what their scripts use is refused.
set -eu
build=$1
destdir=$2
prefix=${3%/}
force=${4:-}
libdir=$prefix/lib/sedbox

# dracut's boot scripts use -i, -r and q with an exit status. The other generators' need nothing more.
NEEDED_BY_DRACUT='FEATURE_SED_IN_PLACE FEATURE_SED_EXTENDED FEATURE_SED_GNU_COMMANDS'

die() {
	printf 'install-initramfs: %s\n' "$*" >&2
	exit 1
}

is_on() {
	awk -v line="CONFIG_$1=y" '$0 == line { found = 1 } END { exit !found }' "$build/config.mk"
}

# put FILE MODE: write standard input to FILE under DESTDIR.
put() {
	mkdir -p "$destdir${1%/*}"
	cat >"$destdir$1.new"
	chmod "$2" "$destdir$1.new"
	mv -f "$destdir$1.new" "$destdir$1"
}

# put_hook GENERATOR FILE
put_hook() {
	hook=$(LIBDIR=$libdir awk -F @LIBDIR@ '{ print (NF == 2 ? $1 ENVIRON["LIBDIR"] $2 : $0) }' \
		"packaging/initramfs/$1.sh")
	printf '%s\n' "$hook" | put "$2" 755
}

case $libdir in
/*) ;;
*) die "PREFIX must be an absolute path, because the hooks run in another directory." ;;
esac

sh scripts/check_elf.sh "$build/obj/sedbox" static 2>/dev/null ||
	die "This build is dynamic, and an initramfs lacks its loader." \
		"Use small_defconfig, or turn on CONFIG_STATIC."

if [ -z "$force" ] && is_on SED; then
	missing=
	for symbol in $NEEDED_BY_DRACUT; do
		is_on "$symbol" || missing="$missing $symbol"
	done
	[ -z "$missing" ] || die "dracut's boot scripts need what this config lacks:$missing." \
		"Use small_defconfig, or add FORCE=1 if your image does without."
fi

umask 022
put "$libdir/sedbox" 755 <"$build/obj/sedbox"
put "$libdir/add-to-image" 755 <packaging/initramfs/add-to-image.sh
for link in "$build"/bin/*; do
	[ ! -L "$link" ] || echo "${link##*/}"
done | put "$libdir/applets" 644

# No generator looks under /usr/local. Two have a directory in /etc for hooks that are not a package's.
if [ "$prefix" = /usr ]; then
	put_hook initramfs-tools /usr/share/initramfs-tools/hooks/zz-sedbox
	put_hook mkinitcpio /usr/lib/initcpio/install/sedbox
else
	put_hook initramfs-tools /etc/initramfs-tools/hooks/zz-sedbox
	put_hook mkinitcpio /etc/initcpio/install/sedbox
fi
put_hook dracut /usr/lib/dracut/modules.d/99sedbox/module-setup.sh
