#!/bin/bash
# table.sh SMALL FULL [ROW]...: print how -i fares on each file system, with one boot for each row.
# SMALL and FULL are static builds of sedbox, without groups of files and with them.
# SEDS chooses among sedbox, group, gnu and busybox. The consoles are kept in O/file-systems.
set -euo pipefail
small=$1 full=$2
shift 2
[ $# -gt 0 ] || set -- ext2 ext4 ext4-no-journal btrfs xfs f2fs vfat exfat jffs2 ubifs overlayfs \
	tmpfs nfs smb fuse
seds=${SEDS:-sedbox group gnu busybox}
consoles=${O:-build}/file-systems
machine=$(mktemp -d)
trap 'rm -rf "$machine"' EXIT

# Emulated, because a /dev/kvm that opens may still not run a guest.
boot() {
	timeout --foreground 900 qemu-system-x86_64 -nic none -m 768 -display none -serial stdio \
		-no-reboot -kernel "$machine/vmlinuz" -initrd "$machine/initrd" \
		-append "console=ttyS0 quiet panic=-1 mitigations=off cryptomgr.notests row=$1 seds=${seds// /,}" \
		</dev/null >"$consoles/$1" 2>&1
}

# print_line ROW SED: fails if a trial gave no result.
print_line() {
	awk -F '|' -v row="$1" -v sed="$2" '
		{ sub(/\r$/, "") }
		$1 ~ "RESULT " sed "$" { cell[$2] = $3 }
		END {
			count = split("plain backup full held after steps", trials, " ")
			printf "| %s | %s |", row, sed
			for (i = 1; i <= count; i++)
				printf " %s |", cell[trials[i]] != "" ? cell[trials[i]] : (failed = "not measured")
			print ""
			exit failed != ""
		}' "$consoles/$1"
}

mkdir -p "$consoles"
"$(dirname "$0")/pack.sh" "${O:-build}/tools" "$small" "$full" "$machine" >&2
for row; do
	[ "$(jobs -rp | wc -l)" -lt "$(nproc)" ] || wait -n || true
	boot "$row" &
done
wait

echo '| File system | sed | Edit | Edit; backup | Full disk | Held open | Cut after | Cut at each step |'
echo '|---|---|---|---|---|---|---|---|'
status=0
for row; do
	for sed in $seds; do
		print_line "$row" "$sed" && continue
		echo "$row: the trials of $sed did not finish; see $consoles/$row" >&2
		status=1
	done
done
exit $status
