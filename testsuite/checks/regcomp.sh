#!/bin/bash
# The regcomp that the patch gives to a static BusyBox agrees with musl's, and neither leaks nor reads too far.
. testsuite/lib/builds.sh

SOURCES=(testsuite/regcomp/driver.c scripts/busybox/regcomp.c
	libbb/{base,unicode,text,process,scan,regex,regex/{syntax,nfa,engines,fast}}/*.c)

# driver NAME CONFIG COMPILER...: the driver with our regcomp, and beside it the one with musl's.
driver() {
	local directory=$CHECKED/$1

	mkdir -p "$directory" && echo "${*:3}" >"$directory/flags" &&
		printf 'CONFIG_%s\n' FEATURE_REGCOMP=y STATIC=n FEATURE_FAST_AVX2=n |
		 cat "configs/$2" - >"$directory/.config" &&
		make_in "$1" configured &&
		"${@:3}" -std=c11 -D_GNU_SOURCE -I. -include "$directory/include/config.h" -ffunction-sections \
			-Wl,--gc-sections,--wrap=realloc -o "$directory/ours" "${SOURCES[@]}" &&
		musl-gcc -static -Wl,--wrap=realloc -o "$directory/musl" testsuite/regcomp/driver.c
}

# compare NAME CONFIG COMPILER...
compare() {
	check "builds $1" driver "$@" && run_suite "$1" testsuite/regcomp/compare.py
}

sanitized=(gcc -DMOST_STEPS=10000000 -Og '-fsanitize=address,undefined' -fno-sanitize-recover=all)

compare regcomp-lean lean_defconfig "${sanitized[@]}"
# These thresholds bring the plan and the DFA into the first search.
compare regcomp-fast defconfig "${sanitized[@]}" -DPLAN_STEPS=0 -DFIRST_CREDIT=0
