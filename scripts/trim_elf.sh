#!/bin/sh
# trim_elf.sh FILE: cut a linked program after its last segment. What follows is the table of
# sections and their names, 1 to 2 KB that neither the kernel nor the loader reads.
set -eu
file=$1

# Prints the length to keep, then the offset and the size of each header field to clear.
# shellcheck disable=SC2046
set -- $(od -An -v -tu1 -N 2048 "$file" | awk '
	function field(at, size,    i, value) {
		for (i = 0; i < size; i++)
			value = value * 256 + byte[big_endian ? at + i : at + size - 1 - i]
		return value
	}
	{ for (i = 1; i <= NF; i++) byte[count++] = $i }
	END {
		if (byte[0] != 127 || byte[1] != 69)
			exit
		word = 4 * byte[4]
		big_endian = byte[5] == 2
		header = field(24 + word, word)
		for (left = field(32 + 3 * word, 2); left; left--) {
			size = field(header + 4 * word, word)
			if (size && field(header + word, word) + size > end)
				end = field(header + word, word) + size
			header += field(30 + 3 * word, 2)
		}
		if (header <= count)
			print end, 24 + 2 * word, word, 34 + 3 * word, 6
	}')
[ $# -eq 5 ] || exit 0

clear_bytes() {
	printf '\0\0\0\0\0\0\0\0' | dd of="$file" bs=1 seek="$1" count="$2" conv=notrunc 2>/dev/null
}

clear_bytes "$2" "$3"
clear_bytes "$4" "$5"
: | dd of="$file" bs=1 seek="$1" 2>/dev/null
