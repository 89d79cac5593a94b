#!/bin/bash
# Any configuration works, and the shipped ones agree with the Kconfig tools.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

settings() {
	grep -E '^(# )?CONFIG_' "$1"
}

# Our awk and the real tool settle the configuration in this directory alike.
agrees_with_tools() {
	awk -f scripts/kconfig.awk -v saved="$CHECKED/$1/.config" -v format=config >"$TESTDIR/ours" &&
		make_in "$1" olddefconfig && settings "$CHECKED/$1/.config" | diff "$TESTDIR/ours" -
}

# It may leave out a symbol that is off by default, such as that of a new applet.
is_complete() {
	mkdir -p "$CHECKED/settled" && cp "configs/$1" "$CHECKED/settled/.config" &&
		agrees_with_tools settled && ! diff "configs/$1" "$TESTDIR/ours" | grep -E '^(<|> CONFIG_)'
}

# What the suite uses without saying so. testsuite/sed-stripped.test is for builds that lack some.
TAKEN_FOR_GRANTED=(FEATURE_SED_{INSERT,HOLD,MULTILINE,BRANCHES,FILES,TRANSLATE,LIST}
	FEATURE_REGEX_{BACKREFS,LINEAR} FEATURE_GREP_RECURSIVE)

# with_sed NAME TARGET: make a configuration with the real tools, turn sed on, build and test.
with_sed() {
	make_in "$1" "$2" >/dev/null 2>&1
	printf 'CONFIG_%s=y\n' SED "${TAKEN_FOR_GRANTED[@]}" >>"$CHECKED/$1/.config"
	check "$1 settles as with the tools" agrees_with_tools "$1" &&
		check "builds $1" make_in "$1" && run_suite "$1" --cases
}

# reads_lines_that_end_in TEXT
reads_lines_that_end_in() {
	mkdir -p "$CHECKED/settled" &&
		awk -v end="$1" '{ print $0 end }' configs/router_defconfig >"$CHECKED/settled/.config" &&
		agrees_with_tools settled && diff <(grep '=y' configs/router_defconfig) <(grep '=y' "$TESTDIR/ours")
}

for config in configs/*defconfig; do
	check "$config is complete" is_complete "${config##*/}"
done
for end in ' ' '\t' '\r' ' \r' ' # why'; do
	check "reads lines that end in '$end'" reads_lines_that_end_in "$end"
done

with_sed allnoconfig allnoconfig
for seed in ${SEEDS:-1}; do
	KCONFIG_SEED=$seed with_sed "random-$seed" randconfig
done

# stripped NAME CONFIG CHANGES
stripped() {
	build "$@" && run_suite "$1" testsuite/{sed,grep}-stripped.test
}

# None of them, and then two halves, so that each switch is on beside some that are off.
stripped none tiny_defconfig "${TAKEN_FOR_GRANTED[*]/%/=n} GREP=y"
stripped one-half small_defconfig \
	"$(echo FEATURE_{SED_{INSERT,HOLD,BRANCHES,LIST},REGEX_LINEAR}=n) GREP=y"
stripped other-half small_defconfig \
	"$(echo FEATURE_{SED_{MULTILINE,FILES,TRANSLATE},REGEX_BACKREFS}=n) FEATURE_FAST_PATH=y"

mkdir -p "$CHECKED/folded"
sed -E 's/^(CONFIG_FEATURE_SED_(EXTENDED|NO_SYNC|KEEP_UNCHANGED))=y/# \1 is not set/' \
	configs/small_defconfig >"$CHECKED/folded/.config"
check 'a symbol with no prompt settles as with the tools' agrees_with_tools folded
check 'and cannot be turned off' diff configs/small_defconfig "$TESTDIR/ours"

mkdir -p "$CHECKED/older"
{ grep -v SED_EXEC configs/tiny_defconfig && echo CONFIG_RETIRED=y; } >"$CHECKED/older/.config"
check 'builds a .config that lacks a symbol' make_in older
cd "$TESTDIR" || exit
testing 'that symbol takes its default, and the rest stay' \
	'"$CHECKED/older/bin/sed" e; "$CHECKED/older/bin/sed" -z p 2>&1 | grep -c CONFIG_' \
	'a\n1\n' '' 'echo a\n'

build engine ../testsuite/saved-configs/0.1.0/router_defconfig REGEX_BUILTIN=y
testing 'turning the engine on adds no applet' 'ls "$CHECKED/engine/bin"' 'sed\n' '' ''
