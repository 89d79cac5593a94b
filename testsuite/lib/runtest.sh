# shellcheck shell=bash
# The functions of Toybox's test format, for testsuite/run.

FAILCOUNT=0
SKIP=0

# optional SYMBOL: up to the next optional, skip the tests unless the build has the symbol.
optional() {
	case $OPTIONFLAGS in
	*":$1:"*) SKIP=0 ;;
	*) SKIP=99999 skip_reason="needs $1" ;;
	esac
}

# skipnot COMMAND: skip the next test if the command fails.
skipnot() {
	[ "$SKIP" -gt 0 ] || eval "$*" || SKIP=1 skip_reason="needs $*"
}

# testing NAME COMMAND RESULT INFILE STDIN
testing() {
	local name="$CMDNAME $1"

	if [ $# -ne 5 ]; then
		echo "FAIL: $name has $# arguments, not 5"
		exit 1
	elif [ "$SKIP" -gt 0 ]; then
		SKIP=$((SKIP - 1))
		echo "SKIP: $name ($skip_reason)"
		return
	fi
	echo -ne "$3" >"$TESTDIR/expected"
	if [ -n "$4" ]; then echo -ne "$4" >input; elif [ -e input ]; then rm input; fi
	echo -ne "$5" | eval -- "$2" >"$TESTDIR/actual" 2>"$TESTDIR/errors"
	# 99 is what the sanitizers are told to exit with.
	if [ "${PIPESTATUS[1]}" -lt 99 ] && cmp -s "$TESTDIR/expected" "$TESTDIR/actual"; then
		echo "PASS: $name"
	else
		FAILCOUNT=$((FAILCOUNT + 1))
		printf 'FAIL: %s\n  %s\n' "$name" "$2"
		diff -a "$TESTDIR/expected" "$TESTDIR/actual" | cat - "$TESTDIR/errors" | head -n 20
	fi
}

# testcmd NAME ARGUMENTS RESULT INFILE STDIN
testcmd() {
	testing "$1" "\"\$C\" $2" "${@:3}"
}
