#!/bin/sh
# unpack.sh FOLDER PACKAGE[:ARCH] [MEMBER]...: download a Debian package and unpack it, or the
# members that match, into FOLDER. Nothing is installed, and apt's own state is left alone.
set -eu
mkdir -p "$1"
folder=$(cd "$1" && pwd)
package=$2
shift 2

state=${folder%/*}/apt
apt_get() {
	apt-get -qq -o Dir::State="$state" -o Dir::State::status="$state/status" \
		-o Dir::Cache="$state/cache" -o APT::Sandbox::User="$(id -un)" \
		-o APT::Architectures=amd64,armhf,arm64,mipsel,s390x "$@"
}

if [ ! -e "$state/updated" ]; then
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	: >"$state/status"
	apt_get update
	: >"$state/updated"
fi
cd "$folder"
apt_get download "$package"
dpkg-deb --fsys-tarfile ./*.deb | tar -x --wildcards "$@"
rm ./*.deb
