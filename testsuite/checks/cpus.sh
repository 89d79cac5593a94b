#!/bin/bash
# The files that use the kernel's interface compile for each CPU of musl. Nothing is linked or run.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# Debian builds musl for few CPUs, but its source package has the headers of all. This release of Debian
# is the first whose musl has riscv32 and loongarch64.
RELEASE=trixie
MUSL=$O/tools/musl-source

# musl's name, and clang's. For a CPU that clang lacks, one with the same word size stands in.
CPUS='aarch64:aarch64_be arm:armeb-linux-musleabi i386:i386 loongarch64:riscv64 m68k:m68k microblaze:riscv32
	mips:mips mips64:mips64 mipsn32:mips64-linux-gnuabin32 or1k:riscv32 powerpc:powerpc
	powerpc64:powerpc64le riscv32:riscv32 riscv64:riscv64 s390x:s390x sh:riscv32 x32:x86_64-linux-muslx32'

apt_get() {
	apt-get -qq -o Dir::State="$MUSL" -o Dir::State::status=/dev/null -o Dir::Cache="$MUSL" \
		-o Dir::Etc::SourceList="$MUSL/sources.list" -o Dir::Etc::SourceParts=- \
		-o APT::Sandbox::User="$(id -un)" "$@"
}

# From the mirror that this system uses.
download_musl() (
	# shellcheck source=/dev/null
	. /etc/os-release
	mkdir -p "$MUSL/lists/partial" && cd "$MUSL" &&
		apt-get indextargets --no-release-info --format "deb-src \$(REPO_URI) $RELEASE main" \
			"Release: $VERSION_CODENAME" | head -n 1 >sources.list &&
		apt_get update && apt_get source --download-only musl &&
		tar -xf musl_*.orig.tar.gz --strip-components=1
)

# compiles CPU TARGET
compiles() {
	local generated=$MUSL/obj-$1/include/bits target=$2

	[[ $target = *-* ]] || target+=-linux-musl
	mkdir -p "$generated" &&
		sed -f "$MUSL/tools/mkalltypes.sed" "$MUSL"/{"arch/$1/bits",include}/alltypes.h.in \
			>"$generated/alltypes.h" &&
		sed 'p;s/__NR_/SYS_/' "$MUSL/arch/$1/bits/syscall.h.in" >"$generated/syscall.h" &&
		clang --target="$target" -fsyntax-only -std=c11 -Wall -Wextra -Werror -nostdlibinc \
			-isystem "${generated%/*}" -isystem "$MUSL/arch/$1" -isystem "$MUSL/arch/generic" \
			-isystem "$MUSL/include" -D_GNU_SOURCE -DSEDBOX_VERSION='"0"' -I. \
			-I"$CHECKED/cpus/include" -include config.h -include libbb/kernel/unsupported.h \
			"${files[@]}" libbb/scan/{scalar,vectors,words}.c
}

[ -d "$MUSL/tools" ] || check "has musl's source" download_musl || exit
check 'configures' make_in cpus defconfig configured || exit
mapfile -t files < <(grep -rlE --include='*.c' '<(sys/|signal\.h)|kernel/target\.h' applets libbb)
for cpu in $CPUS; do
	check "compiles for ${cpu%:*}" compiles "${cpu%:*}" "${cpu#*:}"
done
