#!/bin/bash
# Each vector variant gives the plain results, under ASan, with every buffer tiny.
. testsuite/lib/builds.sh

flags='-g -fsanitize=address,undefined -fno-sanitize-recover=all'
eager='-DWARM_UP_BYTES=0 -DSKIP_WAIT_UNIT=0 -DDFA_CACHE_WORDS=0'

shipped small_defconfig || exit
export PLAIN_BUILD=$CHECKED/small_defconfig
shipped defconfig && run_suite defconfig testsuite/property/fast_path.py

# variant NAME CHANGES READ_BLOCK
variant() {
	build "$1" defconfig "STATIC=n $2" CC=clang CFLAGS="$flags" SKIP_STRIP=y \
		CPPFLAGS="$eager -DREAD_BLOCK=$3" &&
		SEED=$1 ROUNDS=0.3 run_suite "$1" testsuite/property/fast_path.py \
			testsuite/property/regex.py
}

variant avx2 '' 211
variant sse2 FEATURE_FAST_AVX2=n 67
variant word FEATURE_FAST_SIMD=n 7
