#!/bin/bash
# Everything passes under ASan and UBSan.
. testsuite/lib/builds.sh

flags='-g -fsanitize=address,undefined -fno-sanitize-recover=all'

plain_build || exit
export PLAIN_BUILD=$CHECKED/plain ROUNDS=${ROUNDS:-0.15}
build sanitized defconfig 'STATIC=n FEATURE_REPLACE_SKIP_UNCHANGED=y' CC=gcc CFLAGS="$flags" \
	SKIP_STRIP=y && run_suite sanitized
