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

# box MAKE ARGUMENT...: make the object of the patch in the stand-in for BusyBox.
box() {
	make -s -j"$(nproc)" -C "$TESTDIR/box" CC=musl-gcc editors/sedbox/all.o "$@"
}

# tiny_defconfig lacks some of what regcomp needs.
keeps_musls_out() {
	make_in regcomp-patch tiny_defconfig busybox-patch REGCOMP=1 && cp -r testsuite/busybox "$TESTDIR/box" &&
		patch -f -p1 -d "$TESTDIR/box" <"$CHECKED/regcomp-patch/sedbox-busybox.patch" &&
		box LDFLAGS=-static && musl-gcc -static -Wl,--wrap=realloc,-Map="$TESTDIR/map" -o "$TESTDIR/ours" \
		testsuite/regcomp/driver.c "$TESTDIR/box/editors/sedbox/all.o" && ! grep 'libc\.a(reg' "$TESTDIR/map"
}

# leaves_it_out CAUSE [MAKE ARGUMENT]...
leaves_it_out() {
	box -n "${@:2}" >"$TESTDIR/commands" && grep "REGCOMP=1 $1" "$TESTDIR/commands" &&
		! grep 'regcomp\.[cho]' "$TESTDIR/commands"
}

refuses_libcs_back_end() {
	mkdir "$TESTDIR/libc" && echo CONFIG_REGEX_BUILTIN=n | cat configs/router_defconfig - >"$TESTDIR/libc/.config" &&
		make -s O="$TESTDIR/libc" busybox-patch REGCOMP=1 2>&1 | grep 'needs CONFIG_REGEX_BUILTIN'
}

check "the patch keeps musl's out of a static binary" keeps_musls_out || exit
check 'a dynamic BusyBox goes without' leaves_it_out 'saves nothing'
check 'and so does one on glibc' leaves_it_out 'stands in only for musl' CC=gcc LDFLAGS=-static
check "libc's back end is refused" refuses_libcs_back_end
cd "$TESTDIR" || exit
testing 'the patch turns on what regcomp needs' ./ours '1 2,5 4,5 -1,-1\n' '' 'EN\t^(\\w|-)+$\t.~a-b~\n'
