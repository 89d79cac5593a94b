#!/bin/bash
# The tests pass on other CPUs, under qemu-user. PAIRS chooses other builds.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# All the .test files run on these: each 32-bit CPU, a dynamic and a static build, and every feature.
IN_FULL=${PAIRS:-mips16el-busybox_defconfig armv7-small_defconfig mips16el-defconfig}

# Each CPU of routers, dynamic and static; busybox_defconfig has all the code of router_defconfig. A
# defconfig has the fast path: with NEON on AArch64, and without vectors on MIPS16 and on s390x, which
# is big-endian and built by clang.
: "${PAIRS:=mips16el-busybox_defconfig mips16el-small_defconfig armv7-busybox_defconfig
	armv7-small_defconfig aarch64-router_defconfig aarch64-defconfig s390x-defconfig mips16el-defconfig}"

build_pair() {
	local tools=$O/tools/${1%%-*}

	make -s O="$O" "$tools/cc" &&
		scripts/shared_build.sh "$CHECKED/$1" CC="$tools/cc" <"configs/${1#*-}"
}

test_pair() {
	local directory=$CHECKED/$1

	export EMULATOR=$O/tools/${1%%-*}/run
	if [[ " $IN_FULL " == *" $1 "* ]]; then
		testsuite/run-all "$directory" --cases
	else
		testsuite/run-all "$directory" "${CORE_CASES[@]}"
	fi
	[ "${1#*-}" != defconfig ] || PLAIN_BUILD=$CHECKED/plain ROUNDS=${ROUNDS:-0.07} \
		testsuite/run-all "$directory" testsuite/property/{fast_path,rules}.py
}

[[ $PAIRS != *-defconfig* ]] || plain_build
for pair in $PAIRS; do
	check "builds $pair" build_pair "$pair" && test_pair "$pair" | label "$pair"
done

# Its code is nearly all in busybox_defconfig, so the tests of the dialect and of grep are enough.
check 'builds mips16el-lean_defconfig' build_pair mips16el-lean_defconfig &&
	EMULATOR=$O/tools/mips16el/run run_suite mips16el-lean_defconfig testsuite/{sed-busybox,grep-busybox,grep}.test

arm=$CHECKED/armv7-small_defconfig

# qemu-user opens every file as a large one, so this also looks for the flag that a kernel needs.
edit_large_file() {
	yes "$(repeat 60000 x)" | head -c 2200M >lines
	printf '\nlast\n' >>lines &&
		qemu-arm-static -strace "$arm/bin/sed" q lines 2>&1 >/dev/null | grep -c O_LARGEFILE &&
		qemu-arm-static "$arm/bin/sed" -i '$s/last/edited/' lines && tail -n 1 lines &&
		find lines -size +2200M
}

five_gigabytes_free() {
	[ "$(df -Pk . | awk 'END { print $4 }')" -gt 5000000 ]
}

cd "$TESTDIR" || exit
skipnot '[ -e "$arm/sedbox" ]'
skipnot five_gigabytes_free
testing 'a file over 2 GB on 32 bits' edit_large_file '1\nedited\nlines\n' '' ''
