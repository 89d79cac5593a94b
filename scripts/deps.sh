#!/bin/sh
# deps.sh [build|test|all]: install the Debian packages that are missing for that purpose.
set -eu

packages='make gcc libc6-dev musl-tools'
for_tests='python3 perl diffutils patch strace attr acl bsdutils util-linux mount 9base'
for_the_rest='kconfig-frontends-nox clang lld libclang-rt-14-dev libasan8 libubsan1 clang-format
	clang-tidy shellcheck shfmt flake8 mandoc autoconf automake libtool git xz-utils busybox toybox
	qemu-user qemu-user-static qemu-system-x86 cpio e2fsprogs umoci skopeo runc rsync patchelf ripgrep
	gcc-12-mipsel-linux-gnu gcc-12-arm-linux-gnueabihf gcc-12-aarch64-linux-gnu
	initramfs-tools-core dracut-core'
case ${1:-all} in
build) ;;
test) packages="$packages $for_tests" ;;
all) packages="$packages $for_tests $for_the_rest" ;;
*)
	echo 'usage: deps.sh [build|test|all]' >&2
	exit 1
	;;
esac

if ! command -v apt-get >/dev/null; then
	echo "This is no Debian system. Install the likes of: $packages" >&2
	exit 1
fi
set --
for package in $packages; do
	[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
		set -- "$@" "$package"
done
[ $# -gt 0 ] || exit 0

sudo=
[ "$(id -u)" = 0 ] || sudo=sudo
echo "Installing $*"
$sudo apt-get -qq update
$sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends "$@" >/dev/null
