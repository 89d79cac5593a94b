#!/bin/bash
# With a first try that gives up at once and a memo of few cells, the matchers behind it are right.
. testsuite/lib/builds.sh

build second-try small_defconfig '' CPPFLAGS='-DSTEPS_PER_BYTE=0 -DMEMO_CELLS=256' &&
	run_suite second-try testsuite/property/regex.py testsuite/sed-regex.test
