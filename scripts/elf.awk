# Read the start of an ELF file from "od -An -v -tu1", and print one of two things, or else nothing.
#
#   -v want=traits   "static" or "dynamic", then "pie" or "fixed"
#   -v want=cuts     where the last segment ends, then the offset and the size of each header field
#                    that tells of the sections

function field(at, size,    i, value) {
	for (i = 0; i < size; i++)
		value = value * 256 + byte[big_endian ? at + i : at + size - 1 - i]
	return value
}

{
	for (i = 1; i <= NF; i++)
		byte[count++] = $i
}

END {
	ET_DYN = PT_INTERP = 3
	if (byte[0] != 127 || byte[1] != 69)
		exit
	word = 4 * byte[4]
	big_endian = byte[5] == 2
	header = field(24 + word, word)
	for (left = field(32 + 3 * word, 2); left; left--) {
		if (field(header, 4) == PT_INTERP)
			has_loader = 1
		size = field(header + 4 * word, word)
		if (size && field(header + word, word) + size > end)
			end = field(header + word, word) + size
		header += field(30 + 3 * word, 2)
	}
	if (header > count)
		exit
	if (want == "traits")
		print (has_loader ? "dynamic" : "static"), (field(16, 2) == ET_DYN ? "pie" : "fixed")
	else
		print end, 24 + 2 * word, word, 34 + 3 * word, 6
}
