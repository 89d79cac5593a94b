#!/bin/sh
# image.sh BUILD ARCHIVE: write an OCI image that holds the binary and its links, tagged latest.
set -eu
build=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

pack() {
	tar -C "$1" --sort=name --mtime=@0 --owner=0 --group=0 --numeric-owner --mode=go-w,a+rX \
		-cf "$2" .
}

# Move a file among the blobs, and print the fields of its descriptor.
store() {
	sum=$(sha256sum <"$1" | cut -c-64)
	printf '"mediaType":"application/vnd.oci.image.%s","digest":"sha256:%s","size":%d' \
		"$2" "$sum" "$(wc -c <"$1")"
	mv "$1" "$work/image/blobs/sha256/$sum"
}

# By the low byte of the ELF header's machine field, which is in either order.
case $(od -An -tx1 -j18 -N2 "$build/sedbox") in
*3e*) arch=amd64 ;;
*b7*) arch=arm64 ;;
*28*) arch=arm ;;
*'08 00') arch=mipsle ;;
*16*) arch=s390x ;;
*03*) arch=386 ;;
*f3*) arch=riscv64 ;;
*)
	echo 'image: no OCI name is known for this CPU' >&2
	exit 1
	;;
esac
entry=sedbox
[ ! -L "$build/bin/sed" ] || entry='sed'

mkdir -p "$work/root/bin" "$work/image/blobs/sha256"
cp "$build/sedbox" "$work/root/bin"
for link in "$build"/bin/*; do
	[ ! -L "$link" ] || ln -s sedbox "$work/root/bin/${link##*/}"
done
pack "$work/root" "$work/layer"
cat >"$work/config" <<END
{"architecture":"$arch","os":"linux",
"config":{"Entrypoint":["/bin/$entry"],"Env":["PATH=/bin","LANG=C.UTF-8"]},
"rootfs":{"type":"layers","diff_ids":["sha256:$(sha256sum <"$work/layer" | cut -c-64)"]}}
END
cat >"$work/manifest" <<END
{"schemaVersion":2,"mediaType":"application/vnd.oci.image.manifest.v1+json",
"config":{$(store "$work/config" config.v1+json)},"layers":[{$(store "$work/layer" layer.v1.tar)}]}
END
cat >"$work/image/index.json" <<END
{"schemaVersion":2,"manifests":[{$(store "$work/manifest" manifest.v1+json),
"annotations":{"org.opencontainers.image.ref.name":"latest"}}]}
END
echo '{"imageLayoutVersion":"1.0.0"}' >"$work/image/oci-layout"
pack "$work/image" "$2"
