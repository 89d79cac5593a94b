#!/bin/bash
# After "make install-initramfs", the images of Debian's initramfs-tools and dracut run sedbox.
# shellcheck disable=SC2016

# The generators read only /usr and /etc, so the check installs into overlays in a mount namespace.
if [ "${1:-}" != unshared ]; then
	if [ "$(id -u)" != 0 ] || ! unshare -m true 2>/dev/null; then
		echo 'SKIP: initramfs (needs root, and the right to make a mount namespace)'
		exit
	fi
	exec unshare -m "$0" unshared
fi
. testsuite/lib/builds.sh
PATH=$PATH:/usr/sbin:/sbin
KERNEL=0.0-test

cover_host() {
	local name

	mount -t tmpfs tmpfs "$TESTDIR" && cd "$TESTDIR" || return
	trap 'umount -l "$TESTDIR"; rm -rf "$TESTDIR"' EXIT
	for name in usr etc; do
		mkdir -p upper/$name work/$name && mount -t overlay overlay /$name \
			-o "lowerdir=/$name,upperdir=$PWD/upper/$name,workdir=$PWD/work/$name" || return
	done
	mount -t tmpfs tmpfs /boot
}

# Neither generator needs more of a kernel than this.
fake_kernel() {
	echo CONFIG_RD_GZIP=y >/boot/config-$KERNEL && mkdir -p /usr/lib/modules/$KERNEL &&
		touch /usr/lib/modules/$KERNEL/modules.{dep,builtin,builtin.modinfo,order}
}

# install_from BUILD [MAKE ARGUMENT]...
install_from() {
	make_in "$1" install-initramfs "${@:2}"
}

unpack() {
	rm -rf tree && mkdir tree && gzip -dc image | cpio --quiet -idD tree
}

# with_initramfs_tools BUSYBOX
with_initramfs_tools() {
	printf '%s\n' MODULES=list COMPRESS=gzip COMPRESSLEVEL=1 RESUME=none "BUSYBOX=$1" \
		>/etc/initramfs-tools/initramfs.conf
	TMPDIR=$PWD mkinitramfs -o image $KERNEL && unpack
}

# with_dracut MODULES
with_dracut() {
	dracut --force --no-kernel --no-hostonly --no-early-microcode --compress 'gzip -1' \
		--tmpdir "$PWD" -m "$1" image $KERNEL && unpack
}

# The names that the image's PATH finds sedbox under.
our_names() {
	find -L tree/{,usr/}{,s}bin -maxdepth 1 -samefile tree/usr/bin/sedbox -printf '%f\n' | sort -u
}

# image_has TITLE BUILD
image_has() {
	local build=$CHECKED/$2

	testing "$1: each applet is sedbox, and no other name is" our_names \
		"$( (ls "$build/bin" && echo sedbox) | sort -u)\n" '' ''
	testing "$1: the image's shell runs our sed" \
		'chroot tree /bin/sh -c "echo a | sed --arg v=b \"s/a/\\V{v}/\""' 'b\n' '' ''
}

# refused BUILD WORD [MAKE ARGUMENT]...
refused() {
	! install_from "$1" DESTDIR="$PWD/none" "${@:3}" 2>message && grep "$2" message && [ ! -e none ]
}

staged() {
	install_from small_defconfig DESTDIR="$PWD/stage$1" PREFIX="$1" &&
		(cd "stage$1" && grep -rlF "'$1/lib/sedbox/add-to-image'" . | sort)
}

shipped small_defconfig && shipped defconfig && shipped tiny_defconfig && shipped router_defconfig || exit
if ! cover_host; then
	echo 'SKIP: initramfs (cannot mount overlays on /usr and /etc)'
	exit
fi
fake_kernel && cksum /bin/{sed,grep,busybox} >host || exit
# With this hook, the image's grep would be Toybox's instead of BusyBox's.
rm -f /usr/share/initramfs-tools/hooks/zy-toybox

check 'refuses a dynamic build' refused router_defconfig CONFIG_STATIC FORCE=1
check 'refuses a config that dracut cannot use' refused tiny_defconfig FEATURE_SED_IN_PLACE
check 'takes it when forced' install_from tiny_defconfig DESTDIR="$PWD/forced" FORCE=1
check 'refuses a relative PREFIX' refused small_defconfig absolute PREFIX=here
module=./usr/lib/dracut/modules.d/99sedbox/module-setup.sh
testing 'stages the hooks of a package' 'staged /usr' \
	"$module\n./usr/lib/initcpio/install/sedbox\n./usr/share/initramfs-tools/hooks/zz-sedbox\n" '' ''
testing 'stages local hooks' 'staged /opt' \
	"./etc/initcpio/install/sedbox\n./etc/initramfs-tools/hooks/zz-sedbox\n$module\n" '' ''
testing 'replaces every name where /usr is not merged' 'mkdir -p split/{bin,sbin};
	echo theirs >split/bin/box; ln split/bin/box split/bin/sed; ln -s /missing split/sbin/sed;
	stage/opt/opt/lib/sedbox/add-to-image split; readlink split/{bin,sbin,usr/bin}/sed; cat split/bin/box' \
	'../usr/bin/sedbox\n../usr/bin/sedbox\nsedbox\ntheirs\n' '' ''

check 'installs sed alone in /usr' install_from small_defconfig PREFIX=/usr || exit
check 'initramfs-tools with BusyBox' with_initramfs_tools y
image_has 'initramfs-tools with BusyBox' small_defconfig
check "initramfs-tools keeps BusyBox's grep" cmp tree/bin/grep /bin/busybox
check 'dracut with BusyBox' with_dracut 'base busybox sedbox'
image_has 'dracut with BusyBox' small_defconfig
testing "dracut keeps BusyBox's grep" 'chroot tree grep --help 2>&1 | grep -c ^BusyBox' '1\n' '' ''

rm -r /usr/lib/sedbox /usr/share/initramfs-tools/hooks/zz-sedbox
check 'installs every applet in /usr/local' install_from defconfig PREFIX=/usr/local || exit
check 'initramfs-tools with klibc' with_initramfs_tools n
image_has 'initramfs-tools with klibc' defconfig
check "dracut with GNU's tools" with_dracut 'base sedbox'
image_has "dracut with GNU's tools" defconfig

check "the host's programs are untouched" diff host <(cksum /bin/{sed,grep,busybox})
testing "nothing is added to the host's PATH" 'find upper -path "*bin/*"' '' '' ''
