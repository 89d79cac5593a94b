#!/bin/sh
# cross_compiler.sh ARCH DIRECTORY: unpack Debian's musl for that CPU into DIRECTORY, and write there:
#   gcc    gcc 12 and GNU ld, as firmware is built; not for s390x
#   clang  clang and lld; not for MIPS16
#   cc     the first of those two
#   run    runs what they make, static or dynamic, under qemu
set -eu
here=$(dirname "$0")
arch=$1
mkdir -p "$2"
directory=$(cd "$2" && pwd)
gcc='' clang=''

case $arch in
armv7)
	debian=armhf qemu=arm gcc='arm-linux-gnueabihf-gcc-12 -mthumb'
	clang='--target=armv7-linux-musleabihf -mfpu=vfpv3-d16 -fuse-ld=lld'
	;;
aarch64)
	debian=arm64 qemu=aarch64 gcc=aarch64-linux-gnu-gcc-12
	clang='--target=aarch64-linux-musl -fuse-ld=lld'
	;;
mipsel)
	debian=mipsel qemu=mipsel gcc=mipsel-linux-gnu-gcc-12
	clang='--target=mipsel-linux-musl -fuse-ld=lld'
	;;
mips16el)
	debian=mipsel qemu=mipsel gcc='mipsel-linux-gnu-gcc-12 -mips16 -minterlink-mips16'
	;;
s390x)
	debian=s390x qemu=s390x
	# lld 14 cannot link for it.
	"$here/unpack.sh" "$directory" binutils-s390x-linux-gnu
	clang="--target=s390x-linux-musl --ld-path=$directory/usr/bin/s390x-linux-gnu-ld"
	;;
*)
	echo "no recipe for $arch: set CC or CROSS_COMPILE to a toolchain of your own" >&2
	exit 1
	;;
esac

# write_script NAME: its text is the standard input.
write_script() {
	{ echo '#!/bin/sh' && cat; } >"$directory/$1"
	chmod +x "$directory/$1"
}

"$here/unpack.sh" "$directory" "musl:$debian"
"$here/unpack.sh" "$directory" "musl-dev:$debian"
musl=$(echo "$directory"/usr/lib/*-linux-musl*)
ln -sf "$directory/lib/${musl##*/}/libc.so" "$musl/libc.so"

# qemu looks for every absolute path under this root first, so it holds nothing but the loader.
loader=$(basename "$directory"/lib/ld-musl-*.so.1)
mkdir -p "$directory/root/lib"
ln -sf "$musl/libc.so" "$directory/root/lib/$loader"
write_script run <<END
exec qemu-$qemu-static -L $directory/root "\$@"
END

if [ -n "$clang" ]; then
	"$here/unpack.sh" "$directory" "libgcc-12-dev-$debian-cross"
	libgcc=$(echo "$directory"/usr/lib/gcc-cross/*/12)
	write_script clang <<END
LD_LIBRARY_PATH=$directory/usr/lib/$(uname -m)-linux-gnu exec clang $clang \\
	-Qunused-arguments --sysroot=$directory -nostdlibinc -isystem $directory/usr/include/${musl##*/} \\
	-static-libgcc -B$musl -L$musl -B$libgcc -L$libgcc "\$@"
END
	default=clang
fi

if [ -n "$gcc" ]; then
	awk -v usr="$directory/usr/" '{ gsub("/usr/", usr); print }' "$musl/musl-gcc.specs" \
		>"$directory/specs"
	write_script gcc <<END
command -v ${gcc%% *} >/dev/null || { echo '${gcc%% *} is missing: run make deps' >&2; exit 127; }
exec $gcc "\$@" -specs $directory/specs
END
	default=gcc
fi
cp "$directory/$default" "$directory/cc"
