# shellcheck shell=bash
# What the .test files add to Toybox's format. It works under either harness.

is_symbol() {
	[[ $KNOWN_SYMBOLS == *":${1#NO_}:"* ]]
}

# needs SYMBOL...: as optional, for all of the symbols. With none, the tests run again.
needs() {
	local symbol

	SKIP=0
	for symbol; do
		if ! is_symbol "$symbol"; then
			echo "FAIL: $CMDNAME needs $symbol, which Kconfig does not define"
			exit 1
		fi
		[ "$SKIP" -gt 0 ] || optional "$symbol"
	done
}

# For "skipnot reads_as_gnu", before a test of what the BusyBox dialect changes.
reads_as_gnu() {
	[[ $OPTIONFLAGS == *:NO_BUSYBOX_DIALECT:* ]]
}

# Print the status of a command, and its messages unless they hold the text.
status_and_stray_errors() {
	local text=$1 errors

	shift
	{ errors=$("$@" 2>&1 >&3); } 3>&1
	echo "$?"
	[[ $errors == *"$text"* ]] || echo "message: $errors"
}

# refuses NAME ARGUMENTS STATUS TEXT: it prints nothing, and fails with TEXT in its message.
refuses() {
	testing "$1" "status_and_stray_errors ${4@Q} \"\$C\" $2" "$3\n" '' 'line\n'
}

# utf8 NAME ARGUMENTS RESULT INFILE STDIN: as testcmd, in a UTF-8 locale.
utf8() {
	testing "$1" "LC_ALL=C.UTF-8 \"\$C\" $2" "${@:3}"
}

# edits NAME COMMANDS RESULT: in a directory of its own that holds the file f.
edits() {
	testing "$1" "cd \$(mktemp -d -p .) && printf 'a\\nb\\n' >f && { $2; }" "$3" '' ''
}

# As grep -c, but a count of 0 is no failure.
count_lines() {
	grep -c "$@" || [ $? = 1 ]
}

# repeat COUNT TEXT: print the text so many times.
repeat() {
	awk -v count="$1" 'BEGIN { while (count--) printf "%s", ARGV[1] }' "$2"
}

# Run a command line with a terminal as its standard error, and print all that it shows.
on_terminal() {
	script -qec "$1" /dev/null </dev/null | tr -d '\r'
}

# unlisted_options APPLET: the long options that this build takes, but that are not the first on any line
# of its help. bash-completion finds only those that are.
unlisted_options() {
	local name listed

	listed=$("$C" --help | awk 'match($0, /--[a-z-]+/) { print substr($0, RSTART, RLENGTH) }')
	awk -F '"' '/^\tOPTION/ { sub(/[=?]$/, "", $(NF - 1)); print $(NF - 1) }' \
		"${BASH_SOURCE[0]%/*}/../../applets/$1/option_table.h" |
		while read -r name; do
			grep -qx -e "--$name" <<<"$listed" ||
				"$C" "--$name" x </dev/null 2>&1 | grep -qE 'not built in|unknown option' || echo "$name"
		done | xargs
}
