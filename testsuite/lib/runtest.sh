# shellcheck shell=bash
# The functions of Toybox's test format, for testsuite/run.

FAILCOUNT=0
SKIP=0

# optional SYMBOL: up to the next optional, skip the tests unless the build has the symbol.
optional() {
	case $OPTIONFLAGS in
	*":$1:"*) SKIP=0 ;;
	*)
		# For a misspelt symbol, needs ends the file with a failure.
		is_symbol "$1" || needs "$1"
		SKIP=99999 skip_reason="needs $1"
		;;
	esac
}

# skipnot COMMAND: skip the next test if the command fails.
skipnot() {
	[ "$SKIP" -gt 0 ] || eval "$*" || SKIP=1 skip_reason="needs $*"
}

# As cmp -s. That is started only for files with a NUL, which a variable cannot hold.
same_bytes() {
	local LC_ALL=C one other

	if IFS='' read -rd '' one <"$1" || IFS='' read -rd '' other <"$2"; then
		cmp -s "$1" "$2"
	else
		[ "$one" = "$other" ]
	fi
}

# testing NAME COMMAND RESULT INFILE STDIN: the command has to succeed. Where a failure is right, it
# prints the status, as in "...; echo $?".
testing() {
	local name="$CMDNAME $1" status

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
	status=${PIPESTATUS[1]}
	if [ "$status" = 0 ] && same_bytes "$TESTDIR/expected" "$TESTDIR/actual"; then
		echo "PASS: $name"
	else
		FAILCOUNT=$((FAILCOUNT + 1))
		printf 'FAIL: %s\n  %s\n  status %s\n' "$name" "$2" "$status"
		diff -a "$TESTDIR/expected" "$TESTDIR/actual" | cat - "$TESTDIR/errors" | head -n 20
	fi
}

# testcmd NAME ARGUMENTS RESULT INFILE STDIN
testcmd() {
	testing "$1" "\"\$C\" $2" "${@:3}"
}
