#!/bin/bash
# No source files call one another in a circle, and the shortcuts stay apart from the plain code.
. testsuite/lib/builds.sh

# Each line is an object and one that it needs.
needs() {
	find "$1/obj" -name '*.o' -exec nm -Ag {} + | awk '
		{ sub(/:.*/, "", $1) }
		$2 == "U" { users[$3] = users[$3] " " $1; next }
		{ home[$3] = $1 }
		END {
			for (name in home)
				for (n = split(users[name], files); n; n--)
					print files[n], home[name]
		}'
}

has_no_circle() {
	needs "$CHECKED/$1" >"$TESTDIR/needs" && [ -s "$TESTDIR/needs" ] &&
		tsort "$TESTDIR/needs" >/dev/null
}

plain_executor_names_no_fast_symbol() {
	grep -rn FEATURE_FAST_ applets/sed --exclude-dir=fast
	[ $? = 1 ]
}

build layers defconfig '' CFLAGS='-O1 -fno-lto' &&
	check 'defconfig has no circle' has_no_circle layers
build libc-layers router_defconfig REGEX_BUILTIN=n CFLAGS='-O1 -fno-lto' &&
	check "nor has a build on libc's regcomp" has_no_circle libc-layers
check 'sed tests the fast path only in fast/' plain_executor_names_no_fast_symbol
