#!/bin/bash
# The fast path gives the plain results in each vector variant under ASan, with the matchers on from
# the first byte and every buffer tiny. With FAST_PATH_SECONDS, it then goes on for that long with
# fresh seeds, on one core, and as shipped too.
. testsuite/lib/builds.sh

# Unoptimized, it builds in a third of the time, and every access stays for the sanitizers to see.
flags='-g -O0 -fno-lto -fsanitize=address,undefined -fno-sanitize-recover=all'
eager='-DPLAN_STEPS=0 -DDFA_CACHE_BYTES=0 -DMEMO_AFTER_STEPS=0 -DTAIL_BYTES=5 -DLONGEST_BLOCK=300'

plain_build && shipped defconfig || exit
export PLAIN_BUILD=$CHECKED/plain

# variant NAME CHANGES READ_BLOCK SKIP_WAIT_UNIT [MACROS]
variant() {
	build "$1" defconfig "STATIC=n $2" CC=clang CFLAGS="$flags" SKIP_STRIP=y \
		CPPFLAGS="$eager -DREAD_BLOCK=$3 -DSKIP_WAIT_UNIT=$4 ${5:-}" &&
		SEED=$1 ROUNDS=${ROUNDS:-0.15} run_suite "$1" testsuite/property/fast_path.py \
			testsuite/property/regex.py
}

variant avx2 '' 211 0
# In this one, the index of the rules also starts early and stays on.
variant word FEATURE_FAST_SIMD=n 89 0 \
	'-DLONG_SCRIPT_PATTERNS=3 -DFAILURES_PER_REVIEW=16 -DRULE_CREDIT=100000000' &&
	ROUNDS=${ROUNDS:-0.15} run_suite word testsuite/property/rules.py
# The first variant runs SSE2 too, for its short scans.
if [ -n "${ALL:-}${FAST_PATH_SECONDS:-}" ]; then
	variant sse2 FEATURE_FAST_AVX2=n 7 1
else
	echo "SKIP: $CMDNAME sse2 (only with ALL=1)"
fi

# with_fresh_seed NAME ROUNDS
with_fresh_seed() {
	local seed=$SRANDOM

	SEED=$seed ROUNDS=$2 testsuite/run-all "$CHECKED/$1" testsuite/property/fast_path.py |
		label "$1 SEED=$seed ROUNDS=$2"
}

variants=(avx2 sse2 word)
for ((turn = 0, end = SECONDS + ${FAST_PATH_SECONDS:-0}; SECONDS < end; turn++)); do
	with_fresh_seed defconfig 1
	with_fresh_seed "${variants[turn % ${#variants[@]}]}" 0.3
done
