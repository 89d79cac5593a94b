#!/bin/bash
# The tests can fail: none passes on a program that does nothing, and none is skipped for a misspelling.
# shellcheck disable=SC2016,SC2034
. testsuite/lib/builds.sh

# pretend PROGRAM: a build whose applets are all that program. Each symbol is both on and off in it,
# so that no test is skipped for one.
pretend() {
	local build=$TESTDIR/$1

	mkdir -p "$build"/{bin,include} && cp "/bin/$1" "$build/sedbox" &&
		touch "$build"/{config.mk,flags} || return
	awk -F '"' '/^\tAPPLET\(/ { print $2 }' applets/table.c | xargs -I{} ln -s ../sedbox "$build/bin/{}"
	testsuite/lib/symbols | awk '{ print "#define ENABLE_" $0, 0; print "#define ENABLE_" $0, 1 }' \
		>"$build/include/config.h"
}

# Prints the tests that pass, numbered so that they are not tallied.
all_fail_on() {
	testsuite/run "$TESTDIR/$1" >"$TESTDIR/results" 2>&1
	! grep -anE '^PASS: |Kconfig does not define' "$TESTDIR/results" &&
		grep -aq '^FAIL: sed ' "$TESTDIR/results"
}

# verdict SUFFIX LINE...: the first word that a test file of these lines prints.
verdict() {
	printf '%s\n' "${@:2}" >"$TESTDIR/sed.$1"
	testsuite/run-all "$TESTDIR/true" "$TESTDIR/sed.$1" | awk -F : 'NR == 1 { print $1 }'
}

shell_verdict() {
	verdict test ". $TOP/testsuite/lib/helpers.sh" "$@"
}

python_verdict() {
	verdict py 'from harness import *' '@case' "def trial(): $1" 'run_cases()'
}

for program in true false; do
	pretend $program && check "no test passes on $program" all_fail_on $program
done

passes="testing trial true '' '' ''"
testing 'status 0 passes' 'shell_verdict "needs SED NO_GREP" "$passes"' 'PASS\n' '' ''
testing 'status 1 fails' 'shell_verdict "${passes/true/false}"' 'FAIL\n' '' ''
for output in 'a' 'a\n\n' 'a\n\0' 'a\1\n' 'a\177\n' ' a\n' 'a\377\n' 'a\\\n'; do
	testing "$output is not a line a" 'shell_verdict "testing trial cat \"a\n\" \"\" ${output@Q}"' 'FAIL\n' '' ''
done
for line in 'needs SDE' 'needs SED NO_SDE' 'optional SDE'; do
	testing "$line fails" 'shell_verdict "$line" "$passes"' 'FAIL\n' '' ''
done
testing 'Python skips for a symbol that is off' "python_verdict 'needs(\"SED\")'" 'SKIP\n' '' ''
for line in 'needs("SED", "SDE")' '"SDE" in SYMBOLS' '{"SED", "SDE"} <= SYMBOLS'; do
	testing "$line fails" 'python_verdict "$line"' 'FAIL\n' '' ''
done
testing 'a program that hangs fails' "python_verdict 'run([\"sleep\", \"9\"], timeout=0.1)'" 'FAIL\n' '' ''
testing 'a file that dies is an error' 'shell_verdict "exit 3"' 'ERROR\n' '' ''
