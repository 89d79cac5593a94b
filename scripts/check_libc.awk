# awk -f check_libc.awk LIST MAP: fail if the program's own objects call a function of libc that is
# not in the list. In the map's cross references, the file that defines a symbol comes before its users.

NR == FNR {
	sub(/#.*/, "")
	for (i = 1; i <= NF; i++)
		is_listed[$i] = 1
	next
}

/^Cross Reference Table/ { in_table = 1 }
!in_table { is_linked_in[$NF] = 1 }
!in_table || !NF { next }

/^[^ ]/ {
	symbol = $1
	is_of_libc = is_linked_in[symbol] && /libc\.a\(/
	next
}

is_of_libc && !/\.a\(/ && !is_listed[symbol] && symbol !~ /^__aeabi_/ {
	print "libc's " symbol " is not known to work without libc's set-up. If it does, add it to " \
		ARGV[1] ". If not, turn off CONFIG_FEATURE_SMALL_HEAP." | "cat >&2"
	is_of_libc = 0
	failed = 1
}

END {
	if (!in_table)
		print "The linker lists no cross references, so the calls to libc were not checked against " \
			ARGV[1] "." | "cat >&2"
	exit failed
}
