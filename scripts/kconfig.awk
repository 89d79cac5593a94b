# Settle a configuration without the Kconfig tools, as "kconfig-conf --olddefconfig" would.
#
#   awk -f scripts/kconfig.awk -v saved=FILE -v format=config|header|make
#
# Run it in the top directory. It knows the part of the language that sedbox uses: bool symbols,
# "default y" or "default n", "select", "source", and "depends on" with && and || but no brackets.

function read_kconfig(path,    line, word, symbol, in_help) {
	while ((getline line <path) > 0) {
		if (in_help && line !~ /^[^ \t]/)
			continue
		in_help = 0
		split(line, word)
		if (word[1] == "source")
			read_kconfig(substr(word[2], 2, length(word[2]) - 2))
		else if (word[1] == "config")
			symbols[++count] = symbol = word[2]
		else if (word[1] == "bool")
			has_prompt[symbol] = line ~ /"/
		else if (word[1] == "default")
			wanted[symbol] = by_default[symbol] = word[2] == "y"
		else if (word[1] == "depends")
			depends[symbol] = substr(line, index(line, "on ") + 3)
		else if (word[1] == "select")
			selectors[word[2]] = selectors[word[2]] " || " symbol
		else if (word[1] == "help")
			in_help = 1
	}
	close(path)
}

# As in the tools, nothing after the y, the n or the "is not set" counts.
function read_saved(path,    line, status, word) {
	while ((status = (getline line <path)) > 0) {
		if (line ~ /^CONFIG_[A-Z0-9_]+=[yn]/ && split(line, word, "="))
			wanted[substr(word[1], 8)] = word[2] ~ /^y/
		else if (line ~ /^# CONFIG_[A-Z0-9_]+ is not set/ && split(line, word))
			wanted[substr(word[2], 8)] = 0
		else if (line ~ /^CONFIG_/)
			fail(path ": not y or n: " line)
	}
	if (status < 0)
		fail("cannot read " path)
}

function fail(message) {
	print "kconfig: " message | "cat >&2"
	exit 1
}

function holds(expression,    terms, factors, i, j, all) {
	for (i = split(expression, terms, / *\|\| */); i > 0; i--) {
		all = terms[i] != ""
		for (j = split(terms[i], factors, / *&& */); j > 0; j--)
			all = all && is_on(factors[j])
		if (all)
			return 1
	}
	return 0
}

function is_possible(symbol) {
	return depends[symbol] == "" || holds(depends[symbol])
}

function is_visible(symbol) {
	return has_prompt[symbol] && is_possible(symbol)
}

function is_on(symbol) {
	return ((has_prompt[symbol] ? wanted[symbol] : by_default[symbol]) && is_possible(symbol)) ||
	       holds(selectors[symbol])
}

function print_symbol(symbol, on) {
	if (format == "header") {
		print "#define ENABLE_" symbol " " on
		print "#define IF_" symbol "(...)" (on ? " __VA_ARGS__" : "")
	} else if (on) {
		print "CONFIG_" symbol "=y"
	} else if (format == "config" && is_visible(symbol)) {
		print "# CONFIG_" symbol " is not set"
	}
}

BEGIN {
	read_kconfig("Kconfig")
	read_saved(saved)
	for (n = 1; n <= count; n++)
		print_symbol(symbols[n], is_on(symbols[n]) ? 1 : 0)
}
