#!/bin/sh
# The hook for initramfs-tools, which puts sedbox into every image.

if [ "${1:-}" = prereqs ]; then
	echo zz-busybox klibc-utils
else
	exec '@LIBDIR@/add-to-image' "$DESTDIR"
fi
