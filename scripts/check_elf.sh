#!/bin/sh
# check_elf.sh FILE [static] [pie]: fail unless the program is linked so. A compiler's wrapper or
# specs can drop a flag in silence.
set -eu
traits=$(od -An -v -tu1 -N 2048 "$1" | awk -v want=traits -f scripts/elf.awk)
shift

for wanted; do
	case ${traits:-$wanted} in
	*"$wanted"*) ;;
	*)
		echo "The link was to be \"$*\", but the toolchain made it \"$traits\"." \
			'See CONFIG_STATIC, CONFIG_PIE, CFLAGS and LDFLAGS.' >&2
		exit 1
		;;
	esac
done
