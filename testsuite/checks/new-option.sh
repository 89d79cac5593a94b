#!/bin/bash
# Add an option and a flag of s to a copy of the tree, as docs/architecture.md says. Each needs only its row.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# insert_before FILE TEXT LINE: put the line before each one that has the text.
insert_before() {
	TEXT=$2 LINE=$3 awk 'index($0, ENVIRON["TEXT"]) { print ENVIRON["LINE"]; found = 1 } 1; END { exit !found }' \
		"$TOP/applets/sed/$1" >"applets/sed/$1"
}

add_rows() {
	insert_before traits.h '#define PSED_BUILT' '#define TRIAL TRAIT(63)' &&
		insert_before option_table.h 'OPTION("P",' 'OPTION("x", "x", "trial", TRIAL, ALWAYS) '\\ &&
		insert_before run/cycle.c 'prepare(ed);' 'if (has(&ed->settings, TRIAL)) return 9;' &&
		insert_before program.h 'FLAG(S_WRITE,' 'FLAG(S_TRIAL, 20, "x") '\\ &&
		insert_before parse/substitution.c 'is_digit(c) && !has' \
			"} else if (c == 'x') { set_flag(parser, s, S_TRIAL);"
}

mkdir "$TESTDIR/tree" && cp -R Makefile Kconfig applets configs libbb scripts "$TESTDIR/tree" &&
	cd "$TESTDIR/tree" && mkdir build || exit
printf 'CONFIG_FEATURE_%s=y\n' LONG_OPTIONS SED_DEBUG | cat configs/tiny_defconfig - >build/.config
check 'takes the rows' add_rows && check 'builds' make -s -j"$(nproc)" || exit
testing 'the option sets its trait' 'for option in -x --trial -n; do build/bin/sed $option p; echo $?; done' \
	'9\n9\n0\n' '' ''
testing '--debug shows the flag' 'build/bin/sed --debug s/a/b/xg' 'SED PROGRAM:\n  s/a/b/gx\n' '' ''
