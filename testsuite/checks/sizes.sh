#!/bin/bash
# Each shipped config is within its ceiling after xz, on MIPS16 and Thumb-2 or on x86-64.
# The menu says what each symbol costs.
. testsuite/lib/builds.sh

if check 'are within their ceilings' scripts/sizes.sh ceilings; then
	cat "$TESTDIR/log"
fi

# Measuring every symbol takes minutes. These four hold most of the code between them.
check 'the costs in the menu are current' \
	scripts/costs.sh check SED FEATURE_SED_IN_PLACE FEATURE_FAST_PATH GREP
