#!/bin/bash
# The tests pass on each other CPU, under qemu-user.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

for arch in ${ARCHES:-armv7 aarch64 mipsel s390x}; do
	check "builds $arch" make -s -j"$(nproc)" O="$O" "cross-$arch" || continue
	export EMULATOR=qemu-${arch%v7}-static
	testsuite/run "$O/$arch" 2>&1 | label "$arch"
	shipped small_defconfig &&
		PLAIN_BUILD=$CHECKED/small_defconfig ROUNDS=0.15 \
			testsuite/run-all "$O/$arch" testsuite/property/fast_path.py | label "$arch"
done

# qemu-user opens every file as a large one, so this also looks for the flag that a kernel needs.
edit_large_file() {
	yes "$(repeat 60000 x)" | head -c 2200M >lines
	printf '\nlast\n' >>lines &&
		qemu-arm-static -strace "$O/armv7/bin/sed" q lines 2>&1 >/dev/null | grep -c O_LARGEFILE &&
		qemu-arm-static "$O/armv7/bin/sed" -i '$s/last/edited/' lines && tail -n 1 lines &&
		find lines -size +2200M
}

five_gigabytes_free() {
	[ "$(df -Pk . | awk 'END { print $4 }')" -gt 5000000 ]
}

cd "$TESTDIR" || exit
skipnot '[ -e "$O/armv7/sedbox" ]'
skipnot five_gigabytes_free
testing 'a file over 2 GB on 32 bits' edit_large_file '1\nedited\nlines\n' '' ''
