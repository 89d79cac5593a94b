# From the preprocessed applet table, print the comments out of which BusyBox makes its menu, its
# applet table, its help and its makefiles.
#
#   awk -f applet_table.awk -f usage.awk -f applets.awk -v version=VERSION -v gnu_names=[y] \
#       -v replaces=[1] FILE

function is_in_busybox(name) {
	return name ~ /^(sed|[ef]?grep)$/
}

function print_row(name, symbol, usage_key) {
	print "//applet:IF_" symbol "(APPLET_ODDNAME(" name ", sedbox, " \
	      (is_in_busybox(name) ? "BB_DIR_BIN" : "BB_DIR_USR_BIN") ", BB_SUID_DROP, " usage_key "))"
}

# A build that answers "n" to each new question must keep sedbox, so the question is whether to omit it.
function print_menu_entry() {
	print "//config:config SEDBOX_OMIT"
	print "//config:\tbool \"Leave out sedbox " version "\""
	print "//config:\tdefault n"
	print "//config:\thelp"
	print "//config:\tUnless this is on, each applet of sedbox is added, provided that"
	print "//config:\tBusyBox's own applet of that name, such as sed or grep, is off."
	print "//config:"
	print "//config:config SEDBOX"
	print "//config:\tbool"
	print "//config:\tdefault y"
	print "//config:\tdepends on !SEDBOX_OMIT"
	print "//kbuild:sedbox-$(CONFIG_SEDBOX) := y"
}

# The symbol has no prompt, so a saved "is not set" cannot keep it off once BusyBox's own applet goes.
function add_with_own_symbol(name, row,    word, key) {
	word = name
	gsub(/-/, "_", word)
	key = "sedbox_" word
	print "//config:"
	print "//config:config " toupper(key)
	print "//config:\tbool"
	print "//config:\tdefault y"
	print "//config:\tdepends on SEDBOX && !" toupper(word)
	print_row(name, toupper(key), key)
	print_usage(key, usages[row], helps[row])
}

# BusyBox has the rows of its own names. A GNU name follows its applet, and the other seds follow sed.
function add_with_symbol_of_busybox(name, row,    symbol) {
	symbol = is_in_busybox(names[row]) ? toupper(names[row]) : "SED"
	if (name == names[row])
		print "//kbuild:sedbox-$(CONFIG_" symbol ") := y"
	if (is_in_busybox(name)) {
		print "#define SEDBOX_REPLACES_" symbol
	} else if (name != names[row]) {
		print_row(name, symbol, names[row])
	} else {
		print_row(name, symbol, "sedbox_" name)
		print_usage("sedbox_" name, usages[row], helps[row])
	}
}

function add(name, row) {
	if (replaces)
		add_with_symbol_of_busybox(name, row)
	else
		add_with_own_symbol(name, row)
}

END {
	if (!row_count) {
		print "busybox-patch: the configuration has no applet" | "cat >&2"
		exit 1
	}
	if (!replaces)
		print_menu_entry()
	for (row = 1; row <= row_count; row++) {
		add(names[row], row)
		if (gnu_names && has_gnu_names[row]) {
			add("g" names[row], row)
			add(names[row] "-gnu", row)
		}
		print ""
	}
	print "//kbuild:include $(srctree)/editors/sedbox/scripts/busybox/kbuild.mk"
	print ""
}
