# From the marked comments of C files, write Kbuild, applets.h, usage.h and autoconf.h. Every symbol
# takes its default, and those in "own" are on.

function holds(expression,    factors, count, negated) {
	for (count = split(expression, factors, / && /); count; count--) {
		negated = sub(/^!/, "", factors[count])
		if (negated == (on[factors[count]] + 0))
			return 0
	}
	return 1
}

BEGIN {
	# Names that sedbox has too, with other values.
	on["SED"] = on["GREP"] = on["FEATURE_VERBOSE_USAGE"] = 0
	on["FEATURE_INSTALLER"] = 1
	on["STATIC"] = static
	for (count = split(own, names); count; count--)
		on[names[count]] = 1
}

sub(/^\/\/kbuild:/, "") { print >"Kbuild" }
sub(/^\/\/applet:/, "") { print >"applets.h" }
sub(/^\/\/usage:/, "") { print (/^#/ ? "\n" : "") $0 " \\" >"usage.h" }
sub(/^\/\/config:/, "") {
	if ($1 == "config")
		on[symbol = $2] = 0
	else if ($1 == "default")
		on[symbol] = $2 == "y"
	else if (sub(/^\tdepends on /, ""))
		on[symbol] = on[symbol] && holds($0)
}

END {
	print "" >"usage.h"
	for (symbol in on) {
		print "#define ENABLE_" symbol " " on[symbol] >"autoconf.h"
		print "#define IF_" symbol "(...)" (on[symbol] ? " __VA_ARGS__" : "") >"autoconf.h"
	}
}
