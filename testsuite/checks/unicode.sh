#!/bin/bash
# sedbox's own Unicode tables are what the generator writes, and answer as musl does.
. testsuite/lib/builds.sh

check 'the generator runs' make_in unicode unicode-data UNICODE_DATA="$TESTDIR/data.inc" &&
	check 'data.inc is what it writes' cmp "$TESTDIR/data.inc" libbb/unicode/data.inc
check 'the comparison builds' musl-gcc -std=c11 -O1 -static -I. -o "$TESTDIR/compare" \
	-fsanitize=undefined,bounds-strict -fsanitize-undefined-trap-on-error \
	testsuite/unicode/compare.c libbb/unicode/tables.c || exit
check 'every code point agrees with musl' "$TESTDIR/compare"
check 'also from the last one down' "$TESTDIR/compare" down
