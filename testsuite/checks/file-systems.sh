#!/bin/bash
# -i keeps the file on the file systems where the order of its calls matters most.
. testsuite/lib/builds.sh

measure() {
	O=$O SEDS=sedbox testsuite/vm/file-systems/table.sh "$CHECKED/small_defconfig/sedbox" "$@" |
		tee "$TESTDIR/table"
	return "${PIPESTATUS[0]}"
}

# cell ROW COLUMN
cell() {
	awk -F ' *[|] *' -v row="$1" -v column="$2" '
		NR == 1 { for (i = 1; i <= NF; i++) field[$i] = i }
		$2 == row { print $field[column] }' table
}

# shows ROW COLUMN PATTERN
shows() {
	testing "$1: $2" "cell $1 '$2' | awk '{ print /^($3)\$/ ? \"holds\" : \$0 }'" 'holds\n' '' ''
}

shipped small_defconfig || exit
check 'runs the trials' measure btrfs ext2 vfat smb
cd "$TESTDIR" || exit
for row in btrfs ext2 vfat smb; do
	shows $row 'Edit' 'new'
	shows $row 'Edit; backup' 'new; old'
	shows $row 'Full disk' 'old, error'
done
for row in btrfs ext2 vfat; do
	shows $row 'Held open' 'new'
	shows $row 'Cut after' 'new'
	shows $row 'Cut at each step' '[0-9]+ old, [0-9]+ new'
done
# The client deletes a file that it cannot rename over, so only the new text can be saved.
shows smb 'Held open' 'new|old, error|missing, error, new beside it'
