#!/bin/bash
# No modules use one another in a circle, the directories of libbb have an order, only the strategy
# calls the regex engines, and the shortcuts stay apart from the plain code.
# A module is NAME.c with NAME.h, or either alone.
. testsuite/lib/builds.sh

# Nothing is inlined or dropped, and each function has a section whose relocations say what it uses.
# The result is never run, so it may name the code of a feature that is off.
unoptimized=(SKIP_STRIP=y 'LDFLAGS=-Wl,--unresolved-symbols=ignore-all' CPPFLAGS=-Dalways_inline=unused
	CFLAGS='-O0 -fno-lto -fno-inline -fkeep-inline-functions -ffunction-sections -fdata-sections')

# The symbols that each object of a build defines, with their source files, and its relocations.
describe_objects() {
	local object

	grep -o "$CHECKED/$1/obj/[^ ()]*\.o" "$CHECKED/$1/sedbox.map" | sort -u | while read -r object; do
		echo "OBJECT $object"
		nm -l --defined-only "$object" && objdump -r "$object" || return
	done
}

# Each line is a module, another that it uses, and the function or variable that it uses there.
list_uses() {
	describe_objects "$1" >"$TESTDIR/objects" && awk -v top="$(pwd -P)/" -v alias="$TOP/" '
		function module_of(path) {
			if (index(path, top) == 1)
				path = substr(path, length(top) + 1)
			else if (index(path, alias) == 1)
				path = substr(path, length(alias) + 1)
			gsub(/^(\.\/)+|\.[chS]:[0-9]+$/, "", path)
			return path ~ /^(applets|libbb)\// ? path : ""
		}
		function symbol_of(name) {
			gsub(/^\[|\]:$|[-+]0x[0-9a-f]+$/, "", name)
			sub(/^\.(text|bss|rodata|data(\.rel)?(\.ro)?(\.local)?)\.(unlikely\.)?/, "", name)
			return name
		}
		function home_of(name) {
			return (object, name) in private ? private[object, name] : public[name]
		}
		$1 == "OBJECT" { object = $2 }
		NR == FNR && $2 ~ /^[a-z]$/ { private[object, $3] = module_of($4) }
		NR == FNR && $2 ~ /^[A-Z]$/ { public[$3] = module_of($4) }
		NR == FNR { next }
		$1 == "RELOCATION" { user = home_of(symbol_of($4)) }
		$2 ~ /^R_/ && user != "" {
			name = symbol_of($3)
			used = home_of(name)
			if (used != "" && used != user && !seen[user, used, name]++)
				print user, used, name
		}' "$TESTDIR/objects" "$TESTDIR/objects" >"$TESTDIR/uses"
}

# One call of a function that is always inlined, and one from object to object.
sees_inline_calls() {
	list_uses "$1" && grep -q '^libbb/io/reader libbb/scan/scan scan_byte$' "$TESTDIR/uses" &&
		grep -q '^libbb/text/buffer libbb/base/alloc ' "$TESTDIR/uses"
}

has_no_circle() {
	cut -d ' ' -f 1,2 "$TESTDIR/uses" | tsort >/dev/null
}

# Prints the uses that break the rule. All in engines/ is an engine, but for the helpers named here.
engines_stay_apart() {
	awk '
		function is_in_engines(module) { return module ~ /^libbb\/regex\/engines\// }
		function engine_of(module) {
			if (module ~ /^libbb\/regex\/fast\/greedy/)
				return "greedy"
			if (module ~ /\/engines\/(lazy_repeat|memo|references|threads|paths)$/)
				return ""
			return is_in_engines(module) || module == "libbb/regex/fast/literal" ? module : ""
		}
		function refuse(why) {
			print $1 " uses " $3 " of " $2 ": " why
			status = 1
		}
		is_in_engines($2) && !is_in_engines($1) && $1 != "libbb/regex/strategy" {
			refuse("only the strategy calls into engines/")
		}
		(is_in_engines($1) || engine_of($1) != "") && engine_of($2) != "" &&
		engine_of($1) != engine_of($2) { refuse("no engine, nor a helper of one, calls an engine") }
		END { exit status }' "$1"
}

# Each argument is a module of libbb/regex and one that it must not be allowed to use.
refuses_uses() {
	local use

	for use; do
		engines_stay_apart <(echo "libbb/regex/${use/ / libbb/regex/} name") && return 1
	done
	return 0
}

plain_executor_names_no_fast_symbol() {
	grep -rn FEATURE_FAST_ applets/sed --exclude-dir=fast
	[ $? = 1 ]
}

# Each directory of libbb includes only those before it. kernel/ stands in for libc, and is below all.
ORDER='kernel base unicode text process scan io diff replace regex literal_set'

# Reads lines of a file and a header that it includes, and prints those that go against the order.
keeps_order() {
	awk -F '[/ ]' -v order="$ORDER" '
		BEGIN { for (count = split(order, names, " "); count; count--) rank[names[count]] = count }
		$1 == "libbb" && $2 != "kernel" && $2 !~ /\./ && match($0, / .*/) {
			split(substr($0, RSTART + 1), to, "/")
			if (to[1] == "applets" || !($2 in rank) || rank[to[2]] > rank[$2]) {
				print
				status = 1
			}
		}
		END { exit status || !NR }'
}

libbb_keeps_order() {
	grep -rE '^#include "(libbb|applets)/' libbb | tr -d '"' | awk -F ':#include' '{ print $1 $2 }' |
		keeps_order && ! keeps_order <<<'libbb/text/a.c libbb/io/b.h' >/dev/null
}

libbb_names_no_symbol_of_an_applet() {
	local symbols

	symbols=$(awk '$1 == "config" { printf "%s%s", bar, $2; bar = "|" }' applets/*/Kconfig)
	grep -rnwE "(ENABLE|IF|CONFIG)_($symbols)" libbb
	[ $? = 1 ]
}

applets_see_only_the_regex_wrapper() {
	grep -rn '^#include "libbb/regex/' applets --exclude-dir=s2p | grep -vE 'regex/(regex|source|demands)\.h'
	[ $? = 1 ]
}

# On MIPS, scripts/flags.mk has structs returned in registers, where libc would use memory.
calls_nothing_that_returns_a_struct() {
	grep -rnE --include='*.[ch]' '\<(l{0,2}div|imaxdiv|inet_makeaddr|mallinfo2?)\(' applets libbb
	[ $? = 1 ]
}

# check_layers NAME CONFIG CHANGES
check_layers() {
	build "$@" "${unoptimized[@]}" && check "$1: inline calls are seen" sees_inline_calls "$1" || return
	check "$1: no circle" has_no_circle
	check "$1: the regex engines stay apart" engines_stay_apart "$TESTDIR/uses"
}

check_layers layers defconfig ''
check_layers libc-layers router_defconfig REGEX_BUILTIN=n
check 'the rule for engines refuses what it should' refuses_uses 'nfa/compile engines/memo' \
	'engines/pike engines/backtrack' 'engines/memo engines/pike' 'fast/literal fast/greedy'
check 'sed tests the fast path only in fast/' plain_executor_names_no_fast_symbol
check 'the directories of libbb keep their order' libbb_keeps_order
check 'libbb tests no symbol of an applet' libbb_names_no_symbol_of_an_applet
check 'sed and grep see only the regex wrapper' applets_see_only_the_regex_wrapper
check 'no call into libc returns a struct' calls_nothing_that_returns_a_struct
