# From the preprocessed applet table, print the comments that take one of BusyBox's applets out of its
# build, and put sedbox's help in the place of its own. BusyBox must read them after the applet's file.
#
#   awk -f applet_table.awk -f usage.awk -f replace.awk -v name=APPLET FILE

END {
	print "/* editors/sedbox.c provides " name "_main. This file is read only for its comments. */"
	print "//kbuild:lib-y := $(filter-out " name ".o,$(lib-y))"
	print "//usage:#undef " name "_trivial_usage"
	print "//usage:#undef " name "_full_usage"
	for (row = 1; row <= row_count; row++)
		if (names[row] == name)
			print_usage(name, usages[row], helps[row])
}
