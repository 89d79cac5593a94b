# shellcheck shell=bash
# What the scripts in checks/ share. They run in the top directory, with O naming the build directory.

. testsuite/lib/runtest.sh
. testsuite/lib/helpers.sh

TOP=$PWD
O=$(mkdir -p "${O:-build}" && cd "${O:-build}" && pwd) || exit
CHECKED=$O/check
CMDNAME=$(basename "$0" .sh)
TESTDIR=$(mktemp -d) || exit
trap 'rm -rf "$TESTDIR"' EXIT
unset MAKEFLAGS MAKELEVEL MFLAGS
export LC_ALL=C

# check NAME COMMAND...: a test that passes if the command succeeds.
check() {
	if "${@:2}" >"$TESTDIR/log" 2>&1; then
		echo "PASS: $CMDNAME $1"
	else
		echo "FAIL: $CMDNAME $1"
		tail -n 40 "$TESTDIR/log"
		return 1
	fi
}

make_in() {
	mkdir -p "$CHECKED/$1" &&
		flock "$CHECKED/$1/lock" make -s -j"$(nproc)" -C "$TOP" O="$CHECKED/$1" "${@:2}"
}

# build NAME CONFIG CHANGES [MAKE ARGUMENT]...: CHANGES is a list such as "STATIC=n GREP=y".
build() {
	local change

	{
		cat "$TOP/configs/$2"
		for change in $3; do echo "CONFIG_$change"; done
	} | check "builds $1" "$TOP/scripts/shared_build.sh" "$CHECKED/$1" "${@:4}"
}

# shipped CONFIG: build it as it is, in the directory of its name.
shipped() {
	build "$1" "$1" ''
}

# The oracle of the shortcuts.
plain_build() {
	build plain defconfig 'FEATURE_FAST_PATH=n FEATURE_WORD_SCAN=n FEATURE_SED_RULE_INDEX=n'
}

# Say which build each line of the tests is about.
label() {
	awk -v name="$1" '{ sub(/^(PASS|FAIL|SKIP|ERROR): /, "&[" name "] "); print }'
}

# run_suite NAME [TEST FILE]...
run_suite() {
	"$TOP/testsuite/run-all" "$CHECKED/$1" "${@:2}" | label "$1"
}

# For a build that differs little from one on which all the .test files run. ALL=1 runs them all here too.
CORE_CASES=("$TOP"/testsuite/{sed,sed-gnu,sed-regex,sed-in-place,sed-fast,grep}.test)
# shellcheck disable=SC2034
[ -z "${ALL:-}" ] || CORE_CASES=(--cases)
