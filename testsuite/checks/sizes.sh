#!/bin/bash
# Each shipped config is within its ceilings: after xz on MIPS16 and Thumb-2, and raw on x86-64.
. testsuite/lib/builds.sh

if check 'are within their ceilings' scripts/sizes.sh ceilings; then
	cat "$TESTDIR/log"
fi
