# Printing the comments out of which BusyBox makes an applet's help.

# Splits the body of a literal at each \n.
function split_lines(text, lines,    count, size) {
	for (lines[count = 1] = ""; text != ""; text = substr(text, size + 1)) {
		size = text ~ /^\\/ ? 2 : 1
		if (substr(text, 1, size) != "\\n")
			lines[count] = lines[count] substr(text, 1, size)
		else if (length(text) > size)
			lines[++count] = ""
	}
	return count
}

# BusyBox prints the trivial usage in every build. It adds the last newline itself.
function print_usage(key, usage, help,    lines, count, i) {
	sub(/\\n$/, "", usage)
	count = help == "" ? 0 : split_lines(help, lines)
	print "//usage:#define " key "_trivial_usage \"" usage "\""
	print "//usage:#define " key "_full_usage \"\""
	for (i = 1; i <= count; i++)
		print "//usage:\t\"\\n" lines[i] "\""
}
