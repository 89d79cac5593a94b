# Print a text file as a string literal of C. Lines that start with "##" are left out.

!/^##/ {
	# A question mark is escaped because two of them could start a trigraph.
	gsub(/[\\"?]/, "\\\\&")
	print "\"" $0 "\\n\""
}
