#!/bin/bash
# Each fuzzer runs for FUZZ_SECONDS, or else for a fixed number of seeded runs.
. testsuite/lib/builds.sh

flags='-g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all'
hooks='-include testsuite/fuzz/hooks.h -DPLAN_STEPS=8 -DFIRST_CREDIT=0 -DMEMO_AFTER_STEPS=64'
hooks+=' -DMEMO_ENTRIES=128 -DDFA_CACHE_BYTES=2000 -DSKIP_WAIT_UNIT=0 -DREAD_BLOCK=61'
directory=$CHECKED/fuzz
limit=(-seed=1 -runs=30000)
[ -z "$FUZZ_SECONDS" ] || limit=(-max_total_time="$FUZZ_SECONDS")

# The product's objects, but for main, its end and the allocator, which the fuzzers bring.
link_fuzzer() {
	# shellcheck disable=SC2046,SC2086
	clang -std=c11 -D_GNU_SOURCE $flags $hooks -fsanitize=fuzzer -no-pie -I. \
		-include "$directory/include/config.h" -o "$directory/$1" "testsuite/fuzz/$1.c" \
		testsuite/fuzz/support.c -Wl,--wrap=_exit \
		$(find "$directory/obj" -name '*.o' ! -path '*/applets/main.o' ! -name alloc.o ! -name heap.o \
			! -path '*/applets/finish.o' ! -name probe.o)
}

fuzz() {
	mkdir -p "$directory/corpus-$1"
	"$directory/$1" "${limit[@]}" -max_len=200 -timeout=25 -rss_limit_mb=3000 -close_fd_mask=3 \
		-dict=testsuite/fuzz/words.dict -artifact_prefix="$directory/" "$directory/corpus-$1"
}

build fuzz defconfig 'STATIC=n DEBUG_REGEX=y' CC=clang \
	CFLAGS="$flags -fsanitize=fuzzer-no-link -fno-lto" CPPFLAGS="$hooks -DFUZZ_PRODUCT" SKIP_STRIP=y || exit
for target in ${FUZZERS:-parser regex executor}; do
	check "links $target" link_fuzzer "$target" && check "$target" fuzz "$target" &&
		tail -n 1 "$TESTDIR/log"
done
