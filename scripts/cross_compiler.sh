#!/bin/sh
# cross_compiler.sh ARCH FOLDER: make FOLDER/cc, which is clang with Debian's musl for that CPU.
set -eu
here=$(dirname "$0")
mkdir -p "$2"
folder=$(cd "$2" && pwd)
linker=-fuse-ld=lld

case $1 in
armv7) debian=armhf target='armv7-linux-musleabihf -mfpu=vfpv3-d16' ;;
aarch64) debian=arm64 target=aarch64-linux-musl ;;
mipsel) debian=mipsel target=mipsel-linux-musl ;;
s390x)
	debian=s390x target=s390x-linux-musl
	# lld 14 cannot link for it.
	"$here/unpack.sh" "$folder" binutils-s390x-linux-gnu
	linker=--ld-path=$folder/usr/bin/s390x-linux-gnu-ld
	;;
*)
	echo "no recipe for $1: set CC or CROSS_COMPILE to a toolchain of your own" >&2
	exit 1
	;;
esac
"$here/unpack.sh" "$folder" "musl-dev:$debian"
"$here/unpack.sh" "$folder" "libgcc-12-dev-$debian-cross"

musl=$(echo "$folder"/usr/lib/*-linux-musl*)
libgcc=$(echo "$folder"/usr/lib/gcc-cross/*/12)
cat >"$folder/cc" <<END
#!/bin/sh
LD_LIBRARY_PATH=$folder/usr/lib/$(uname -m)-linux-gnu exec clang --target=$target $linker \\
	-Qunused-arguments --sysroot=$folder -nostdlibinc -isystem $folder/usr/include/${musl##*/} \\
	-B$musl -L$musl -B$libgcc -L$libgcc "\$@"
END
chmod +x "$folder/cc"
