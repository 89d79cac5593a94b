# Turn a text file into a C string literal. Lines that start with "##" are left out.

!/^##/ {
	literal = ""
	for (i = 1; i <= length($0); i++) {
		c = substr($0, i, 1)
		literal = literal (c == "\\" || c == "\"" || c == "?" ? "\\" : "") c
	}
	print "\"" literal "\\n\""
}
