#!/bin/bash
# What only long input reaches is right on short input too: the backtracker's memo, which starts at
# once and cannot grow; and the lazy DFA, which takes over at once and whose cache is often full.
. testsuite/lib/builds.sh

tests=(testsuite/property/regex.py testsuite/sed-regex.test)

build small-memo small_defconfig FEATURE_REGEX_PERL=y CPPFLAGS='-DMEMO_AFTER_STEPS=0 -DMEMO_ENTRIES=0' &&
	SEED=memo run_suite small-memo "${tests[@]}" testsuite/property/perl_regex.py testsuite/sed-perl.test
build no-credit small_defconfig '' CPPFLAGS='-DFIRST_CREDIT=-1000000 -DDFA_CACHE_BYTES=0' &&
	SEED=dfa run_suite no-credit "${tests[@]}"
