#!/bin/bash
# The matchers behind the first try are right: with one that gives up at once, a memo of few cells,
# and a cache of states that is always used and often full.
. testsuite/lib/builds.sh

build second-try small_defconfig '' CPPFLAGS='-DSTEPS_PER_BYTE=0 -DMEMO_CELLS=256' &&
	run_suite second-try testsuite/property/regex.py testsuite/sed-regex.test
build cached small_defconfig '' CPPFLAGS='-DMOST_WASTE=INT64_MIN -DSTATE_CACHE_BYTES=6000' &&
	run_suite cached testsuite/property/regex.py testsuite/sed-regex.test
