#!/bin/bash
# The patch for BusyBox applies to, builds in and works in a stand-in for it: testsuite/busybox.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# patched NAME CONFIG CHANGES [MAKE ARGUMENT]...: a copy of the stand-in with the patch, in the directory
# NAME. CHANGES is a list such as "GREP=y". The patch and its config are in NAME/made.
patched() {
	local change

	cp -r "$TOP/testsuite/busybox" "$1" && mkdir "$1/made" || return
	{
		cat "$TOP/configs/$2"
		for change in $3; do echo "CONFIG_$change"; done
	} >"$1/made/.config"
	make -s -C "$TOP" O="$PWD/$1/made" busybox-patch "${@:4}" &&
		patch -f -p1 -d "$1" <"$1/made/sedbox-busybox.patch"
}

# build_box NAME [MAKE ARGUMENT]...: out of the tree, in NAME/out.
build_box() {
	mkdir -p "$1/out" && make -s -j"$(nproc)" -C "$1/out" -f ../Makefile CC=musl-gcc "${@:2}"
}

only_adds_files() {
	! grep '^[- ]' "$1/made/sedbox-busybox.patch" | grep -vx -- '--- /dev/null'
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
	build_box full OWN='SED EGREP' .config && grep -x '#define ENABLE_SEDBOX_SED 0' full/out/autoconf.h &&
		grep -x '#define ENABLE_SEDBOX_EGREP 0' full/out/autoconf.h &&
		grep -x '#define ENABLE_SEDBOX_GREP 1' full/out/autoconf.h
}

can_be_left_out() {
	build_box full OWN='SEDBOX_OMIT SED' && [ "$(full/out/box --list)" = sed ] && ! nm full/out/box | grep sedbox
}

# names_with NAME SYMBOLS: build the box anew with those symbols on, and list its applets on one line.
names_with() {
	rm -rf "$1/out" && build_box "$1" OWN="$2" && "$1/out/box" --list | sort | xargs
}

# copies_of TEXT FILE
copies_of() {
	grep -aoF -- "$1" "$2" | wc -l
}

# as_build NAME: give NAME/out what testsuite/run looks for in a build.
as_build() {
	mkdir "$1/out/bin" && ln -s box "$1/out/sedbox" && ln -s ../box "$1/out/bin/sed" &&
		ln -s ../made/include "$1/out/include"
}

# cross_box ARCH PREFIX NAME [MAKE ARGUMENT]...: build a copy of the directory "cross", and test it.
cross_box() {
	local tools=$O/tools/$1 name=$1-$3

	make -s -C "$TOP" O="$O" "$tools/cc" && cp -r cross "$name" &&
		check "builds for $name" build_box "$name" OWN='SED GREP' CC="$tools/cc" CROSS_COMPILE="$2" "${@:4}" &&
		as_build "$name" || return
	EMULATOR=$tools/run "$TOP/testsuite/run-all" "$name/out" "$TOP"/testsuite/sed-{posix,config}.test | label "$name"
}

refuses_a_config_without_applets() {
	mkdir -p none && awk '$1 == "config" { print "CONFIG_" $2 "=n" }' "$TOP"/applets/*/Kconfig >none/.config &&
		! make -s -C "$TOP" O="$PWD/none" busybox-patch 2>message && grep 'has no applet' message
}

cd "$TESTDIR" || exit
shipped defconfig
check 'applies' patched full defconfig '' &&
	check 'builds, dynamic and with link-time optimization' build_box full EXTRA_CFLAGS=-flto || exit
check 'only adds files' only_adds_files full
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
check 'can be left out' can_be_left_out
check 'refuses a config without applets' refuses_a_config_without_applets
testing 'refuses an unknown value of REPLACE' 'patched unknown tiny_defconfig "" REPLACE=yes 2>&1 |
	grep -o "REPLACE must be 1 or 0"' 'REPLACE must be 1 or 0\n' '' ''

check 'REPLACE: applies with grep but no egrep' patched both tiny_defconfig \
	'REGEX_BUILTIN=y GREP=y EGREP=n FGREP=n PSED=y FEATURE_GNU_NAMES=y FEATURE_VERBOSE_USAGE=y' REPLACE=1 || exit
check 'REPLACE: only adds files' only_adds_files both
C=$PWD/both/out/box
testing 'REPLACE: names follow the symbols of the box' 'names_with both "SED GREP"' \
	'ggrep grep grep-gnu gsed psed sed sed-gnu\n' '' ''
testing 'REPLACE: they run sedbox' 'for name in sed gsed psed; do "$C" $name s/a/b/ input; done; "$C" grep -c a input' \
	'b\nb\nb\n1\n' 'a\n' ''
testing 'REPLACE: the help is that of sedbox' 'for name in sed grep; do "$C" $name --help | sed -n 3p; done' \
	'Edit each FILE, or standard input, line by line.\nPrint the lines that match.\n' '' ''
testing 'REPLACE: the box has the only copy of the long help' \
	'for file in box editors/sedbox/all.o; do copies_of "Edit each FILE" both/out/$file; done' '1\n0\n' '' ''
testing 'REPLACE: egrep alone' 'names_with both EGREP && "$C" egrep "a|b" input' \
	'egrep egrep-gnu gegrep\na\n' 'a\nc\n' ''
testing 'REPLACE: then sedbox has no row for sed' 'copies_of "[-n] [-E" "$C"' '0\n' '' ''
testing 'REPLACE: a box without these applets has nothing of sedbox' 'names_with both ""; ls both/out/editors' \
	'\nKbuild\n' '' ''

check 'REPLACE: applies without grep' patched cross tiny_defconfig '' REPLACE=1 || exit
for pair in mipsel:mipsel-linux-gnu- mips16el:mipsel-linux-gnu- armv7:arm-linux-gnueabihf- \
	aarch64:aarch64-linux-gnu-; do
	cross_box "${pair%:*}" "${pair#*:}" lto EXTRA_CFLAGS=-flto
	cross_box "${pair%:*}" "${pair#*:}" no-lto STATIC=1 sedbox_link_lto=
done
check 'without link-time optimization too, only the entry is global' only_entry_is_global aarch64-no-lto
testing 'REPLACE: the box keeps a grep that sedbox lacks' 'for option in -c --help; do
	"$O/tools/aarch64/run" aarch64-no-lto/out/box grep $option; done' "the box's grep\nUsage: grep of the box\n" '' ''
