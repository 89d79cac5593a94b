# Turn an ASCII file into the bytes of a C array, with repeated text stored once.
# Lines that start with "##" are left out.
#
# A byte below 128 stands for itself. Any other starts a pair, 1LLLDDDD DDDDDDDD, which stands for
# the L + 3 bytes that start D bytes back. If L is 7, a third byte adds to the length.

!/^##/ { text = text $0 "\n" }

function remember(at,    key) {
	key = substr(text, at, SHORTEST)
	earlier[at] = latest[key]
	latest[key] = at
}

# Sets best_length and best_distance.
function find_repeat(at,    from, count) {
	best_length = 0
	for (from = latest[substr(text, at, SHORTEST)]; from && at - from < REACH; from = earlier[from]) {
		count = SHORTEST
		while (count < LONGEST && substr(text, from + count, 1) == substr(text, at + count, 1))
			count++
		if (count > best_length) {
			best_length = count
			best_distance = at - from
		}
	}
}

function print_repeat(    count) {
	count = best_length < LONG ? best_length : LONG
	print 128 + 16 * (count - SHORTEST) + int(best_distance / 256) ", " best_distance % 256 ","
	if (count == LONG)
		print best_length - LONG ","
}

END {
	SHORTEST = 3
	LONG = 10
	LONGEST = LONG + 255
	REACH = 4096
	for (i = 1; i < 128; i++)
		code[sprintf("%c", i)] = i
	for (at = 1; at <= length(text);) {
		# As in gzip, a repeat gives way to a longer one that starts a byte later.
		find_repeat(at + 1)
		later_length = best_length
		find_repeat(at)
		if (later_length > best_length)
			best_length = 0
		if (best_length)
			print_repeat()
		else
			print code[substr(text, at, 1)] ","
		do
			remember(at++)
		while (--best_length > 0)
	}
}
