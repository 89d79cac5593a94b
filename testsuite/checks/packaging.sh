#!/bin/bash
# The steps of the Buildroot and OpenWrt recipes work, under the stand-ins in testsuite/packaging.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh
. testsuite/packaging/managers.sh

# buildroot DIRECTORY SYMBOL=VALUE...: GOAL names a step other than the last package.
buildroot() {
	make -s -j"$(nproc)" -C "$TOP" -f testsuite/packaging/buildroot.mk WORK="$TESTDIR/$1" \
		BR2_PACKAGE_SEDBOX=y "${@:2}" "${GOAL:-busybox}"
}

# drop_grep STEP: run it in the directory br-less, for a config without grep.
drop_grep() {
	GOAL=$1 buildroot br-less BR2_PACKAGE_SEDBOX_SHIPPED=tiny_defconfig
}

# openwrt DIRECTORY SYMBOL=VALUE...: by way of a link, as a feed is.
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

# flags_of DIRECTORY PATTERN: those of the system's flags that match, and any -O.
flags_of() {
	tr ' ' '\n' <"$1/source/build/flags" | grep -xE -e "-O.*|$2"
}

# offered DIRECTORY PREFIX CHOICE...: the config that each choice in a menu gives, by the Kconfig tool.
offered() {
	local prefix=$2 choice

	{
		printf 'config %s\n\tdef_bool y\n' PACKAGE_sedbox BR2_USE_MMU BR2_PACKAGE_BUSYBOX_SHOW_OTHERS
		cat "$TOP/packaging/$1/sedbox/Config.in"
	} >Kconfig
	for choice in "${@:3}"; do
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
	testing "the menu in ${menu% *} has each shipped config" \
		"offered $menu BUSYBOX FULL LEAN ROUTER SMALL TINY" "$(ls "$TOP/configs")\n" '' ''
	testing "the default in ${menu% *}" "offered $menu NONE" 'busybox_defconfig\n' '' ''
done

if check 'Buildroot builds a shipped config' buildroot br \
	BR2_PACKAGE_SEDBOX_SHIPPED='"router_defconfig"' BR2_SSP_OPTION='"-fstack-protector"' \
	BR2_SSP_REGULAR=y BR2_PIC_PIE=y BR2_RELRO_FULL=y BR2_FORTIFY_SOURCE_1=y; then
	testing 'Buildroot: sed is ours' 'listing br' 'bin/grep>busybox bin/sed>sedbox bin/sedbox>\n' '' ''
	testing 'Buildroot: it edits' "br/root/bin/sed $edit" 'b\n' 'a\n' ''
	testing 'Buildroot: it is hardened' 'traits br/root/bin/sedbox' "$hardened" '' ''
	testing 'Buildroot: all its flags but -O' 'flags_of br -g0' '-g0\n' '' ''
fi
if check "Buildroot builds the user's config" buildroot br-own BR2_PACKAGE_SEDBOX_CUSTOM=y \
	BR2_PACKAGE_SEDBOX_CUSTOM_FILE="\"$PWD/top/own-config\"" BR2_STATIC_LIBS=y BR2_PACKAGE_GREP=y; then
	testing 'Buildroot: grep is left to GNU grep' 'listing br-own' \
		'bin/bsdsed>sedbox bin/grep>busybox bin/sed>sedbox bin/sedbox>\n' '' ''
	testing 'Buildroot: it is static' 'unshare -r chroot br-own/root /bin/sed p' 'a\na\n' '' 'a\n'
fi

own=(BR2_PACKAGE_SEDBOX_CUSTOM=y BR2_PACKAGE_SEDBOX_CUSTOM_FILE="$PWD/top/own-config")
if check 'Buildroot builds with grep' buildroot br-less "${own[@]}" BUSYBOX_APPLETS=sed; then
	testing 'Buildroot: the only grep is not dropped' \
		'drop_grep sedbox 2>&1 | grep -c "only grep";
		br-less/root/bin/grep a' '1\na\n' '' 'a\n'
	echo /bin/grep >>br-less/busybox/busybox.links
	handed_back='bin/grep>busybox bin/sed>sedbox bin/sedbox>\n'
	testing "Buildroot: a grep that is dropped is BusyBox's again" \
		'drop_grep sedbox && listing br-less' "$handed_back" '' ''
	testing "Buildroot: also if another package's directory brings the link back" \
		'ln -sf sedbox br-less/root/bin/grep;
		drop_grep target-finalize; listing br-less' "$handed_back" '' ''
fi
testing 'Buildroot: a config must be named' \
	'buildroot none BR2_PACKAGE_SEDBOX_CUSTOM=y 2>&1 | grep -c CUSTOM_FILE' '1\n' '' ''

if check 'OpenWrt builds a shipped config' openwrt ow CONFIG_SEDBOX_SHIPPED='"small_defconfig"' \
	CONFIG_PKG_ASLR_PIE_ALL=y CONFIG_USE_APK=y; then
	version=$(ow/root/usr/bin/sedbox sed --version | grep -Eo -m1 '[0-9]+\.[0-9]+\.[0-9]+')
	alternative=200:/bin/sed:/usr/bin/sedbox
	testing 'OpenWrt: sed is an alternative' 'listing ow; cat ow/metadata' \
		"lib/apk/commit_hooks.d/sedbox> usr/bin/sedbox>\n$version-r2\n$alternative\n" '' ''
	testing 'OpenWrt: it edits' "ow/root/usr/bin/sedbox sed $edit" 'b\n' 'a\n' ''
	testing 'OpenWrt: it is hardened' 'traits ow/root/usr/bin/sedbox' "$hardened" '' ''
	testing 'OpenWrt: all its flags but -O' 'flags_of ow -Wformat' '-Wformat\n' '' ''
fi
if check "OpenWrt builds the user's config" openwrt ow-own CONFIG_SEDBOX_CUSTOM=y \
	CONFIG_SEDBOX_CUSTOM_FILE='"own-config"'; then
	testing "OpenWrt: only BusyBox's names are alternatives" \
		'listing ow-own; grep : ow-own/metadata | cut -d: -f2 | xargs' \
		'usr/bin/bsdsed>sedbox usr/bin/sedbox>\n/bin/sed /bin/grep /bin/egrep /bin/fgrep\n' '' ''
	testing 'OpenWrt: for opkg, they are part of the version' 'head -n 1 ow-own/metadata | cut -d- -f2' \
		'r2.sed.grep.egrep.fgrep\n' '' ''
fi
if check "OpenWrt builds the stand-in for GNU's packages" openwrt ow-gnu CONFIG_SEDBOX_AS_GNU=y; then
	links=$(printf 'usr/libexec/%s-gnu>sed-gnu ' egrep fgrep grep)
	testing 'OpenWrt: one binary is at their paths' 'listing ow-gnu' \
		"usr/bin/sedbox>../libexec/sed-gnu ${links}usr/libexec/sed-gnu>\n" '' ''
	testing "OpenWrt: as GNU's, grep has -P" 'ow-gnu/root/usr/libexec/grep-gnu -oP "a\K\d"' '1\n' '' 'a1\n'
	testing 'OpenWrt: it has the index of the rules' \
		'grep -c SED_RULE_INDEX=y ow-gnu/source/build/config.mk' '1\n' '' ''
	testing 'OpenWrt: only that package conflicts with them' 'cat {ow,ow-gnu}/relations' \
		'provides , conflicts \nprovides sed grep, conflicts sed grep\n' '' ''
	testing "OpenWrt: they are GNU's, and sed is BusyBox's" 'ow-gnu/root/usr/libexec/sed-gnu "s/\d/N/" input;
		ow-gnu/root/usr/libexec/grep-gnu -o "\d" input; ow-gnu/root/usr/bin/sedbox sed "s/\d/N/" input' \
		'1N\nd\nNd\n' '1d\n' ''
	MANAGER=apk
	testing 'OpenWrt: its removal keeps the only sed' \
		'new_system grep; add ow-gnu >/dev/null; remove ow-gnu >/dev/null; providers' \
		'sedbox-sed b busybox 1\n' '' ''
fi
testing 'OpenWrt: a missing config stops it' \
	'openwrt none CONFIG_SEDBOX_CUSTOM=y CONFIG_SEDBOX_CUSTOM_FILE=absent 2>log || grep -c absent log' \
	'1\n' '' ''

# Of the two packages, ow-own has grep and ow has not.
for MANAGER in apk opkg; do
	testing "$MANAGER: it says where BusyBox still runs its own" \
		'new_system sed grep; add ow | grep -c "own sed:\|upgrade of BusyBox"; providers' \
		'2\nsedbox b busybox 1\n' '' ''
	testing "$MANAGER: and is quiet if BusyBox has no sed" 'new_system grep; add ow; providers' \
		'sedbox b busybox 1\n' '' ''
	testing "$MANAGER: a grep that is dropped is BusyBox's again" \
		'new_system sed grep egrep; { add ow-own && add ow ow-own; } >/dev/null; providers;
		listing system | grep -o "bin/[ef]grep[^ ]*"' \
		'sedbox b busybox 1\nbin/egrep>/bin/busybox\n' '' ''
	testing "$MANAGER: the only grep is kept, until there is another" \
		'new_system; add ow-own; add ow ow-own | grep -c "only grep"; providers;
		add ow-own ow; providers; ls system/root/usr/libexec' \
		'1\nsedbox b sedbox-grep 1\nsedbox b sedbox 1\n' '' ''
	testing "$MANAGER: another package's grep is left alone" \
		'new_system sed grep; add ow-own >/dev/null; ln -sf /grep-gnu system/root/bin/grep;
		add ow ow-own >/dev/null; readlink system/root/bin/grep' '/grep-gnu\n' '' ''
	testing "$MANAGER: removal gives BusyBox its names" \
		'new_system sed grep; add ow-own >/dev/null; remove ow-own; providers' \
		'busybox b busybox 1\n' '' ''
done
MANAGER=apk
testing 'apk: removal keeps the only sed' \
	'new_system grep; add ow; remove ow | grep -c "only sed"; providers' \
	'1\nsedbox-sed b busybox 1\n' '' ''
testing "apk: BusyBox's link does not count if the applet is gone" \
	'new_system sed grep; add ow >/dev/null; drop_applet sed; install_busybox sed grep; providers;
	remove ow >/dev/null; providers' 'sedbox b busybox 1\nsedbox-sed b busybox 1\n' '' ''
testing "apk: the link outlasts BusyBox's sed" \
	'new_system sed grep; add ow >/dev/null; install_busybox grep; providers' \
	'sedbox b busybox 1\n' '' ''
MANAGER=opkg
testing 'opkg: the only sed is not removed' \
	'new_system grep; add ow-own >/dev/null; remove ow-own 2>&1 | grep -c "only sed"; providers' \
	'1\nsedbox b sedbox 1\n' '' ''
