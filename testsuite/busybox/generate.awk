# From the marked comments of C files, write each directory's Kbuild, applets.h, usage.h, autoconf.h and
# .config. As in OpenWrt's build, a symbol with a prompt is off unless it is named, here in "own".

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
	on["FEATURE_VERBOSE_USAGE"] = 0
	on["FEATURE_INSTALLER"] = 1
	on["STATIC"] = static
	for (count = split(own, names); count; count--)
		on[names[count]] = is_named[names[count]] = 1
}

FNR == 1 {
	count = split(FILENAME, parts, "/")
	kbuild = parts[count - 1] "/Kbuild"
}

sub(/^\/\/kbuild:/, "") { print >kbuild }
sub(/^\/\/applet:/, "") { print >"applets.h" }
sub(/^\/\/usage:/, "") { print (/^#/ ? "\n" : "") $0 " \\" >"usage.h" }
sub(/^\/\/config:/, "") {
	if ($1 == "config")
		on[symbol = $2] = 0
	else if ($1 == "bool" && (has_prompt[symbol] = NF > 1))
		on[symbol] = symbol in is_named
	else if ($1 == "default" && !has_prompt[symbol])
		on[symbol] = $2 == "y"
	else if (sub(/^\tdepends on /, ""))
		on[symbol] = on[symbol] && holds($0)
}

END {
	print "" >"usage.h"
	for (symbol in on) {
		print "CONFIG_" symbol "=" (on[symbol] ? "y" : "") >".config"
		print "#define ENABLE_" symbol " " on[symbol] >"autoconf.h"
		print "#define IF_" symbol "(...)" (on[symbol] ? " __VA_ARGS__" : "") >"autoconf.h"
	}
}
