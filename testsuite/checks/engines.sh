#!/bin/bash
# Each regex engine, forced, agrees with the plain POSIX matcher or with PCRE2, and the trace says which one ran.
. testsuite/lib/builds.sh

build engines defconfig DEBUG_REGEX=y &&
	SEED=engines run_suite engines testsuite/property/{,perl_}regex.py testsuite/sed-engines.test
