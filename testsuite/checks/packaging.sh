#!/bin/bash
# The steps of the Buildroot and OpenWrt recipes work, under the stand-ins in testsuite/packaging.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# buildroot FOLDER SYMBOL=VALUE...
buildroot() {
	make -s -j"$(nproc)" -C "$TOP" -f testsuite/packaging/buildroot.mk WORK="$TESTDIR/$1" \
		BR2_PACKAGE_SEDBOX=y "${@:2}" busybox
}

# openwrt FOLDER SYMBOL=VALUE...: by way of a link, as a feed is.
openwrt() {
	make -s -j"$(nproc)" -C feed/sedbox TOPDIR="$TESTDIR/top" WORK="$TESTDIR/$1" "${@:2}" package
}

# How a program is linked and hardened.
traits() {
	readelf -W --file-header --segments --dynamic --syms "$1" |
		grep -Eo 'Type: +DYN|INTERP|GNU_RELRO|BIND_NOW|__stack_chk_fail' | tr -s ' ' | sort -u | xargs
}

# Each file under a root, and where it points.
listing() {
	find "$1/root" ! -type d -printf '%P>%l\n' | sort | xargs
}

# offered FOLDER PREFIX: the config that each choice in a menu gives, by the Kconfig tool.
offered() {
	local prefix=$2 choice

	{
		printf 'config %s\n\tdef_bool y\n' PACKAGE_sedbox BR2_USE_MMU BR2_PACKAGE_BUSYBOX_SHOW_OTHERS
		cat "$TOP/packaging/$1/sedbox/Config.in"
	} >Kconfig
	for choice in FULL ROUTER SMALL TINY; do
		printf 'CONFIG_%s=y\n' BR2_PACKAGE_SEDBOX "${prefix}_$choice" >.config
		kconfig-conf --olddefconfig Kconfig >/dev/null && grep SHIPPED .config | cut -d'"' -f2
	done
}

cd "$TESTDIR" && cp -R "$TOP/testsuite/packaging/openwrt" top && ln -s "$TOP/packaging/openwrt" feed ||
	exit
{ cat "$TOP/configs/tiny_defconfig" && printf 'CONFIG_%s=y\n' GREP BSDSED; } >top/own-config
hardened='BIND_NOW GNU_RELRO INTERP Type: DYN __stack_chk_fail\n'
edit='-i s/a/b/ input && cat input'

for menu in 'buildroot/package BR2_PACKAGE_SEDBOX' 'openwrt SEDBOX'; do
	testing "the menu in ${menu% *} has each shipped config" "offered $menu" \
		"$(ls "$TOP/configs")\n" '' ''
done

if check 'Buildroot builds a shipped config' buildroot br \
	BR2_PACKAGE_SEDBOX_SHIPPED='"router_defconfig"' BR2_SSP_OPTION='"-fstack-protector"' \
	BR2_SSP_REGULAR=y BR2_PIC_PIE=y BR2_RELRO_FULL=y BR2_FORTIFY_SOURCE_1=y; then
	testing 'Buildroot: sed is ours' 'listing br' 'bin/grep>busybox bin/sed>sedbox bin/sedbox>\n' '' ''
	testing 'Buildroot: it edits' "br/root/bin/sed $edit" 'b\n' 'a\n' ''
	testing 'Buildroot: it is hardened' 'traits br/root/bin/sedbox' "$hardened" '' ''
fi
if check "Buildroot builds the user's config" buildroot br-own BR2_PACKAGE_SEDBOX_CUSTOM=y \
	BR2_PACKAGE_SEDBOX_CUSTOM_FILE="\"$PWD/top/own-config\"" BR2_STATIC_LIBS=y BR2_PACKAGE_GREP=y; then
	testing 'Buildroot: grep is left to GNU grep' 'listing br-own' \
		'bin/bsdsed>sedbox bin/grep>busybox bin/sed>sedbox bin/sedbox>\n' '' ''
	testing 'Buildroot: it is static' 'unshare -r chroot br-own/root /bin/sed p' 'a\na\n' '' 'a\n'
fi
testing 'Buildroot: a config must be named' \
	'buildroot none BR2_PACKAGE_SEDBOX_CUSTOM=y 2>&1 | grep -c CUSTOM_FILE' '1\n' '' ''

if check 'OpenWrt builds a shipped config' openwrt ow CONFIG_SEDBOX_SHIPPED='"small_defconfig"' \
	CONFIG_PKG_ASLR_PIE_ALL=y; then
	version=$(ow/root/usr/bin/sedbox sed --version | grep -Eo -m1 '[0-9]+\.[0-9]+\.[0-9]+')
	testing 'OpenWrt: sed is an alternative' 'listing ow; cat ow/metadata' \
		"usr/bin/sedbox>\n$version\n200:/bin/sed:/usr/bin/sedbox\n" '' ''
	testing 'OpenWrt: it edits' "ow/root/usr/bin/sedbox sed $edit" 'b\n' 'a\n' ''
	testing 'OpenWrt: it is hardened' 'traits ow/root/usr/bin/sedbox' "$hardened" '' ''
fi
if check "OpenWrt builds the user's config" openwrt ow-own CONFIG_SEDBOX_CUSTOM=y \
	CONFIG_SEDBOX_CUSTOM_FILE='"own-config"'; then
	testing "OpenWrt: only BusyBox's names are alternatives" \
		'listing ow-own; grep : ow-own/metadata | cut -d: -f2 | xargs' \
		'usr/bin/bsdsed>sedbox usr/bin/sedbox>\n/bin/sed /bin/grep /bin/egrep /bin/fgrep\n' '' ''
fi
testing 'OpenWrt: a missing config stops it' \
	'openwrt none CONFIG_SEDBOX_CUSTOM=y CONFIG_SEDBOX_CUSTOM_FILE=absent 2>log || grep -c absent log' \
	'1\n' '' ''
