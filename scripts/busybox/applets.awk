# From the preprocessed applet table, print the comments out of which BusyBox makes its menu, its
# applet table, its help and its makefiles.
#
#   awk -f applet_table.awk -f applets.awk -v version=VERSION -v gnu_names=[y] FILE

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

# The symbol has no prompt, so a saved "is not set" cannot keep it off once BusyBox's own applet goes.
function print_applet(name, row,    word, key, directory) {
	word = name
	gsub(/-/, "_", word)
	key = "sedbox_" word
	directory = name ~ /^(sed|[ef]?grep)$/ ? "BB_DIR_BIN" : "BB_DIR_USR_BIN"
	print "//config:"
	print "//config:config " toupper(key)
	print "//config:\tbool"
	print "//config:\tdefault y"
	print "//config:\tdepends on SEDBOX && !" toupper(word)
	print "//applet:IF_" toupper(key) "(APPLET_ODDNAME(" name ", sedbox, " directory \
	      ", BB_SUID_DROP, " key "))"
	print_usage(key, usages[row], helps[row])
	print ""
}

BEGIN {
	print "//config:config SEDBOX"
	print "//config:\tbool \"sedbox " version "\""
	print "//config:\tdefault y"
	print "//config:\thelp"
	print "//config:\tAdd the applets of sedbox. Each is left out while BusyBox's own"
	print "//config:\tapplet of that name, such as sed or grep, is on."
	print "//kbuild:include $(srctree)/editors/sedbox/scripts/busybox/kbuild.mk"
	print ""
}

END {
	for (row = 1; row <= row_count; row++) {
		print_applet(names[row], row)
		if (gnu_names && has_gnu_names[row]) {
			print_applet("g" names[row], row)
			print_applet(names[row] "-gnu", row)
		}
	}
	if (!row_count) {
		print "busybox-patch: the configuration has no applet" | "cat >&2"
		exit 1
	}
}
