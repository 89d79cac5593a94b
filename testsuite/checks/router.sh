#!/bin/bash
# router_defconfig runs in a chroot that holds only musl's loader and itself.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

shipped router_defconfig || exit
cd "$TESTDIR" && mkdir -p root/bin root/lib root/etc || exit
cp "$CHECKED/router_defconfig/sedbox" root/bin/sed
cp -L /lib/ld-musl-*.so.1 root/lib
printf 'option hostname OpenWrt\n' >root/etc/system

testing 'filters' 'unshare -r chroot root /bin/sed -E "s/(.*):(.*)/\\2:\\1/w /dev/stdout" -n' \
	'b:a\n' '' 'a:b\n'
testing 'edits in place' 'unshare -r chroot root /bin/sed -i s/OpenWrt/gateway/ /etc/system;
	cat root/etc/system; ls -A root/etc' 'option hostname gateway\nsystem\n' '' ''

# The loader, run as a command, drops its own arguments from the stack, which may leave that unaligned.
cat >probe.c <<'END'
#include <unistd.h>
int main(void) { _exit((unsigned long)__builtin_frame_address(0) % 16); }
END
export start=$CHECKED/router_defconfig/obj/libbb/kernel/start.o
skipnot '[ -e "$start" ]'
testing 'the entry point aligns the stack' 'musl-gcc -no-pie -nostartfiles "$start" probe.c -o probe &&
	for words in "" --; do root/lib/ld-musl-* $words ./probe; echo $?; done' '0\n0\n' '' ''
