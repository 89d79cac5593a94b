#!/bin/sh
# unpack.sh DIRECTORY 'PACKAGE[:ARCH]...' [MEMBER]...: download Debian packages and unpack them, or the
# members that match, into DIRECTORY. Nothing is installed, and apt's own state is left alone.
set -eu
mkdir -p "$1"
directory=$(cd "$1" && pwd)
packages=$2
shift 2

state=${directory%/*}/apt
# Container images turn apt's cache off, and each call would then read every list again.
apt_get() {
	apt-get -qq -o Dir::State="$state" -o Dir::State::status="$state/status" \
		-o Dir::Cache="$state/cache" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none \
		-o APT::Architectures=amd64,armhf,arm64,mipsel,s390x "$@"
}

# One at a time, as under "make -j" several may start with no lists.
mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
exec 9>"$state/turn"
flock 9
if [ ! -e "$state/updated" ]; then
	: >"$state/status"
	apt_get update
	: >"$state/updated"
fi
cd "$directory"
# shellcheck disable=SC2086
apt_get download $packages
for file in ./*.deb; do
	dpkg-deb --fsys-tarfile "$file" | tar -x --wildcards "$@"
done
rm ./*.deb
