# After applet_table.awk: print the long help of each row as plain text, and a form feed after it.

END {
	meanings["n"] = "\n"
	meanings["t"] = "\t"
	for (row = 1; row <= row_count; row++) {
		for (help = helps[row]; (at = index(help, "\\")); help = substr(help, at + 2)) {
			letter = substr(help, at + 1, 1)
			printf "%s%s", substr(help, 1, at - 1), (letter in meanings) ? meanings[letter] : letter
		}
		printf "%s\f", help
	}
	print ""
}
