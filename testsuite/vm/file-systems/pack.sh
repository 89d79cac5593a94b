#!/bin/bash
# pack.sh TOOLS SMALL FULL DIRECTORY: put a kernel and the table's initramfs into DIRECTORY. The Debian
# packages that they come from are unpacked in TOOLS, and kept for the next time.
set -euo pipefail
parts=$1/file-systems small=$2 full=$3 root=$4/root
here=$(dirname "$0")

LIB=lib/x86_64-linux-gnu
PACKAGES='busybox-static btrfs-progs xfsprogs f2fs-tools dosfstools exfatprogs mtd-utils
	nfs-kernel-server bindfs libfuse2 liblzo2-2 libinih1 liburcu8 libwrap0 libtirpc3 libxml2
	samba samba-libs libwbclient0 libtalloc2 libtdb1 libtevent0 libldb2 libpopt0 libjansson4
	libcups2 libavahi-client3 libavahi-common3 libdbus-1-3 libbsd0 libmd0'
PROGRAMS='sed cp strace mke2fs e2fsck mkfs.btrfs mkfs.xfs mkfs.f2fs fsck.f2fs mkfs.fat fsck.fat
	mkfs.exfat fsck.exfat ubiattach ubidetach ubimkvol smbd exportfs
	rpc.nfsd rpc.mountd bindfs'
MODULES=(fs/{ext4,jbd2,mbcache.ko,btrfs,xfs,f2fs,fat,exfat,jffs2,ubifs,overlayfs,fuse,smb}
	fs/{nfs,nfsd,nfs_common,lockd,netfs,fscache,nls} crypto lib net/{sunrpc,dns_resolver}
	drivers/{block/loop.ko,mtd/{mtd.ko,ubi,devices/mtdram.ko}})

fetch_parts() {
	local kernel

	kernel=$(apt-cache depends linux-image-amd64 | awk '/Depends/ && !n++ { print $2 }')
	scripts/unpack.sh "$parts" "$kernel" './boot/vmlinuz-*' "${MODULES[@]/#/*/kernel/}"
	scripts/unpack.sh "$parts" "$PACKAGES"
	"$parts/bin/busybox" depmod -b "$parts" "$(ls "$parts/lib/modules")"
	: >"$parts/complete"
}

# BusyBox's shell prefers its own applets, so the guest calls these by their paths in /tools.
add_program() {
	local path library

	path=$(PATH=$parts/sbin:$parts/usr/sbin:$parts/usr/bin:/usr/bin:/bin:/usr/sbin:/sbin type -P "$1")
	cp -L "$path" "$root/tools/$1"
	LD_LIBRARY_PATH=$parts/$LIB:$parts/usr/$LIB:$parts/usr/$LIB/samba ldd "$path" |
		awk '/not found/ { print >"/dev/stderr"; exit 1 } $2 == "=>" { print $3 }' |
		while read -r library; do cp -Lu "$library" "$root/lib"; done
}

[ -e "$parts/complete" ] || fetch_parts
mkdir -p "$root"/{bin,sbin,tools,lib,lib64,etc,proc,sys,dev,tmp,run,mnt,store}
for program in $PROGRAMS; do add_program "$program"; done
cp -L /lib64/ld-linux-x86-64.so.2 "$root/lib64"
cp -R "$parts/lib/modules" "$root/lib"
cp "$parts/bin/busybox" "$root/bin"
ln -s busybox "$root/bin/sh"
ln -s ../bin/busybox "$root/sbin/modprobe"
cp "$small" "$root/tools/sedbox"
mkdir "$root/tools/full" && cp "$full" "$root/tools/full/sedbox"
cp "$here"/{init,rows.sh,trials.sh} "$root"
cp "$parts"/boot/vmlinuz-* "$4/vmlinuz"
(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$4/initrd"
