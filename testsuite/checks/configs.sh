#!/bin/bash
# The other shipped configs and the BusyBox dialect pass the tests, and the two regex back ends agree.
. testsuite/lib/builds.sh

# Their code is a part of defconfig's, on which make test runs all the rounds.
export ROUNDS=${ROUNDS:-0.15}

plain_build || exit
shipped tiny_defconfig && PLAIN_BUILD=$CHECKED/plain run_suite tiny_defconfig
# Its -i is that of router_defconfig, on which the faults are tried.
shipped small_defconfig && PLAIN_BUILD=$CHECKED/plain run_suite small_defconfig --cases \
	testsuite/property/*.py testsuite/system/{limits,regex_memory,streams,durability}.py
# It is router_defconfig but for the dialect, which system/ tests only in grep.
shipped busybox_defconfig && run_suite busybox_defconfig --cases testsuite/property/*.py
shipped lean_defconfig && run_suite lean_defconfig --cases
build libc router_defconfig REGEX_BUILTIN=n || exit
run_suite libc testsuite/sed-{libc,regex}.test testsuite/property/{regex,gnu_sed}.py \
	testsuite/system/limits.py
shipped router_defconfig && LIBC_BUILD=$CHECKED/libc run_suite router_defconfig

# The BusyBox dialect with grep, without the fast path and with it.
build dialect busybox_defconfig GREP=y || exit
run_suite dialect testsuite/grep*.test testsuite/property/busybox.py testsuite/system/trees.py
build fast-dialect defconfig BUSYBOX_DIALECT=y || exit
PLAIN_BUILD=$CHECKED/dialect run_suite fast-dialect --cases \
	testsuite/property/{busybox,fast_path,gnu_grep}.py

# The index of the rules without the fast path, as OpenWrt's stand-in for GNU has it.
build indexed busybox_defconfig 'GREP=y FEATURE_SED_RULE_INDEX=y' || exit
PLAIN_BUILD=$CHECKED/dialect run_suite indexed testsuite/property/rules.py \
	testsuite/system/rule_memory.py
