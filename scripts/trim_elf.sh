#!/bin/sh
# trim_elf.sh FILE: cut a linked program after its last segment. What follows is the table of
# sections and their names, 1 to 2 KB that neither the kernel nor the loader reads.
set -eu
file=$1

# shellcheck disable=SC2046
set -- $(od -An -v -tu1 -N 2048 "$file" | awk -v want=cuts -f scripts/elf.awk)
[ $# -eq 5 ] || exit 0

clear_bytes() {
	printf '\0\0\0\0\0\0\0\0' | dd of="$file" bs=1 seek="$1" count="$2" conv=notrunc 2>/dev/null
}

clear_bytes "$2" "$3"
clear_bytes "$4" "$5"
: | dd of="$file" bs=1 seek="$1" 2>/dev/null
