# Reads the preprocessed applet table, for a program that is named after this one. By its END, each row
# from 1 to row_count has its names[], usages[], helps[] and has_gnu_names[]. Texts keep the escapes of C.

# Reads the adjacent string literals at the start of rest, and returns them as one, without quotes.
function take_string(    text) {
	while (match(rest, /^[ \t]*"([^"\\]|\\.)*"/)) {
		text = text substr(rest, index(rest, "\"") + 1, RLENGTH - index(rest, "\"") - 1)
		rest = substr(rest, RLENGTH + 1)
	}
	return text
}

/applets\[\] *=/ { in_table = 1 }
in_table { rest = rest " " $0 }

END {
	while (match(rest, /[{][ \t]*"/)) {
		rest = substr(rest, RSTART + 1)
		names[++row_count] = take_string()
		sub(/^[^"]*/, "", rest)
		usages[row_count] = take_string()
		sub(/^[ \t]*,[ \t]*\.help[ \t]*=/, "", rest)
		helps[row_count] = take_string()
		has_gnu_names[row_count] = rest ~ /^[^}]*has_gnu_names/
	}
}
