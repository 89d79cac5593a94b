#!/bin/bash
# An initramfs boots with sedbox as its sed; -i works on jffs2 and survives a power cut.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

MODULES='virtio_ring virtio virtio_pci_legacy_dev virtio_pci_modern_dev virtio_pci virtio_blk
	crc16 crc32c_generic mbcache jbd2 ext4 mtd jffs2 mtdram'
parts=$O/tools/vm

fetch_parts() {
	local kernel module members=('./boot/vmlinuz-*')

	kernel=$(apt-cache depends linux-image-amd64 | awk '/Depends/ { print $2; exit }')
	for module in $MODULES; do members+=("*/$module.ko"); done
	[ -e "$parts/bin/busybox" ] || {
		scripts/unpack.sh "$parts" "$kernel" "${members[@]}" &&
			scripts/unpack.sh "$parts" busybox-static
	}
}

pack_initramfs() {
	local name

	mkdir -p root/{bin,etc,modules,proc,dev,mnt} &&
		for name in sh cat cmp cp grep head insmod ls mount rm sleep umount xargs; do
			ln -s busybox root/bin/$name
		done &&
		cp "$parts/bin/busybox" "$CHECKED/small_defconfig/sedbox" root/bin &&
		cp "$TOP/testsuite/vm/init" root &&
		find "$parts" -name '*.ko' -exec cp {} root/modules ';' &&
		echo "$MODULES" >root/modules/order &&
		(cd root && find . | cpio -o -H newc -R 0:0) >initrd
}

# boot KERNEL_ARGUMENTS: the lines that /init marks as results go to the file results.
boot() {
	timeout 240 qemu-system-x86_64 -nic none -m 256 -display none -serial stdio -no-reboot \
		-kernel "$parts"/boot/vmlinuz-* -initrd initrd -drive file=disk,format=raw,if=virtio \
		-append "console=ttyS0 quiet panic=-1 $1" </dev/null | tee console
	tr -d '\r' <console | grep -ao 'RESULT .*' | cut -c8- >results
}

shows() {
	testing "$1" "grep -m1 '^${2%%:*}:' results" "$2\n" '' ''
}

shipped small_defconfig && check 'gets a kernel' fetch_parts || exit
cd "$TESTDIR" && check 'packs' pack_initramfs && mkdir seed || exit
echo 'mode=old' >seed/config
check 'makes a disk' /sbin/mke2fs -q -t ext4 -d seed disk 16M
check 'boots' boot 'stage=edit board=mt7621'
shows 'sed is ours' 'version: sedbox-as-sed (GNU sed) 4.9'
shows 'works before /proc and /dev' 'early: b b'
shows 'edits in place before /proc' 'early-edit: board=unknown! config'
shows 'parses the command line into a config' 'config: board=mt7621'
shows 'edits on jffs2' 'jffs2: new old f f~'
shows 'survives a full jffs2' 'jffs2-full: 4 same big f f~'
shows 'cleans up after a signal on jffs2' 'jffs2-signal: 1 143 0 new'
check 'boots after the power cut' boot stage=read
shows 'the edit is whole on ext4' 'ext4: mode=new config lost+found'
