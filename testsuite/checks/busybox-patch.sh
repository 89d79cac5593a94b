#!/bin/bash
# The patch for BusyBox applies to, builds in and works in a stand-in for it: testsuite/busybox.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# patched NAME CONFIG: a copy of the stand-in, with the patch of the config, in the directory NAME.
patched() {
	make_in "busybox-$2" "$2" busybox-patch && cp -r "$TOP/testsuite/busybox" "$1" &&
		patch -f -p1 -d "$1" <"$CHECKED/busybox-$2/sedbox-busybox.patch"
}

# build_box NAME [MAKE ARGUMENT]...: out of the tree, in NAME/out.
build_box() {
	mkdir -p "$1/out" && make -s -j"$(nproc)" -C "$1/out" -f ../Makefile CC=musl-gcc "${@:2}"
}

only_adds_files() {
	! grep '^[- ]' "$CHECKED/busybox-defconfig/sedbox-busybox.patch" | grep -vx -- '--- /dev/null'
}

only_entry_is_global() {
	[ "$(nm -g --defined-only "$1/out/editors/sedbox/all.o" | awk '{ print $3 }')" = sedbox_run ]
}

leaves_the_kernel_to_libc() {
	objdump -d full/out/editors/sedbox/all.o >code && ! grep -w syscall code | grep -v '[<>]' &&
		[ "$(nm -u full/out/editors/sedbox/all.o | grep -cwE 'memcpy|read|realloc')" = 3 ]
}

variables_stay_apart() {
	size -A full/out/editors/sedbox/all.o | awk '/^\.bss/ { sum += $2 } END { exit sum > 0 }' &&
		size -A full/out/box | grep -A1 '^\.bss' | grep '^\.sedbox_bss'
}

has_the_names_of_the_build() {
	diff <(full/out/box --list | sort) <({ ls "$CHECKED/defconfig/bin" &&
		printf '%s\n' g{sed,grep,egrep,fgrep} {sed,grep,egrep,fgrep}-gnu; } | sort)
}

has_the_help_of_the_build() {
	local name

	for name in $("$CHECKED/defconfig/sedbox" --list); do
		diff <(full/out/box "$name" --help) <("$CHECKED/defconfig/sedbox" "$name" --help) || return
	done
}

yields_to_the_applets_of_the_box() {
	build_box full OWN='SED EGREP' Kbuild && grep -x '#define ENABLE_SEDBOX_SED 0' full/out/autoconf.h &&
		grep -x '#define ENABLE_SEDBOX_EGREP 0' full/out/autoconf.h &&
		grep -x '#define ENABLE_SEDBOX_GREP 1' full/out/autoconf.h
}

refuses_a_config_without_applets() {
	mkdir -p none && awk '$1 == "config" { print "CONFIG_" $2 "=n" }' "$TOP"/applets/*/Kconfig >none/.config &&
		! make -s -C "$TOP" O="$PWD/none" busybox-patch 2>message && grep 'has no applet' message
}

cd "$TESTDIR" || exit
shipped defconfig
check 'applies' patched full defconfig &&
	check 'builds, dynamic and with link-time optimization' build_box full EXTRA_CFLAGS=-flto || exit
check 'only adds files' only_adds_files
check 'only the entry is global' only_entry_is_global full
check 'leaves the kernel, memcpy and the heap to libc' leaves_the_kernel_to_libc
check 'its variables follow those of the box' variables_stay_apart
check 'has the names of the build' has_the_names_of_the_build
check 'has the help of the build' has_the_help_of_the_build

export C=$PWD/full/out/box
testcmd 'sed' 'sed -E "s/(a)/\1b/"' 'ab\n' '' 'a\n'
testcmd 'grep under a name with a hyphen' 'grep-gnu -c a' '1\n' '' 'a\nb\n'
testing 'by a link' 'ln -s "$C" sed; ./sed p' 'a\na\n' '' 'a\n'
testing 'statuses' 'for arguments in "sed k" "sed p missing" "sed q7" "grep b"; do
	echo a | "$C" $arguments >/dev/null 2>&1; echo $?; done' '1\n2\n7\n1\n' '' ''
testing 'a message names the applet' '"$C" sed p missing 2>&1 | cut -d: -f1' 'sed\n' '' ''
testcmd 'a command gets the environment' 'sed e' 'yes\n' '' 'echo $SET_BY_BOX\n'
testing 'the locale is read' 'LC_ALL=C.UTF-8 "$C" sed s/./x/g' 'x\n' '' '\xc3\xa9\n'
check 'yields to the applets of the box' yields_to_the_applets_of_the_box

check 'applies for tiny_defconfig' patched tiny tiny_defconfig &&
	check 'builds, static and without link-time optimization' build_box tiny STATIC=1 sedbox_link_lto= || exit
check 'then too, only the entry is global' only_entry_is_global tiny
testing 'and sed runs' 'tiny/out/box sed s/a/b/' 'b\n' '' 'a\n'
check 'refuses a config without applets' refuses_a_config_without_applets
