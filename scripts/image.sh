#!/bin/sh
# image.sh BUILD ELF ARCHIVE NAME[:TAG]: write an image that holds the binary and its links. The archive
# is an OCI layout, and also has the manifest.json that Docker and containerd read. The platform is read
# from ELF, which is the same program with its section table and, on ARM, its attributes.
set -eu
export LC_ALL=C
build=$1 elf=$2 archive=$3 reference=$4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

refuse() {
	echo "image: $1" >&2
	exit 1
}

pack() {
	tar -C "$1" --sort=name --mtime=@0 --owner=0 --group=0 --numeric-owner --mode=go-w,a+rX \
		-cf "$2" .
}

digest() {
	sha256sum <"$work/$1" | cut -c-64
}

# store FILE TYPE: copy a file among the blobs, and print the fields of its descriptor.
store() {
	cp "$work/$1" "$work/image/blobs/sha256/$(digest "$1")"
	printf '"mediaType":"application/vnd.oci.image.%s","digest":"sha256:%s","size":%d' \
		"$2" "$(digest "$1")" "$(wc -c <"$work/$1")"
}

# What readelf says after the name of a field.
field() {
	awk -F ': +' -v name="  $1" '$1 == name { print $2; exit }' "$work/elf"
}

# Set arch and variant. Another word size, byte order or ABI is another platform.
find_platform() {
	order=big variant=
	case $(field Data) in *little*) order=little ;; esac
	cpu="$(field Machine), $(field Class), $order-endian"
	case "$cpu, $(field Flags)" in
	*'X86-64, ELF64'*) arch=amd64 ;;
	'Intel 80386, ELF32'*) arch=386 ;;
	'AArch64, ELF64, little'*) arch=arm64 variant=v8 ;;
	'ARM, ELF32, little'*) arch=arm && find_arm_variant ;;
	MIPS*abi2* | MIPS*r6*) refuse 'no OCI name is known for MIPS n32 or release 6' ;;
	MIPS*'ELF32, little'*) arch=mipsle ;;
	MIPS*'ELF32, big'*) arch=mips ;;
	MIPS*'ELF64, little'*) arch=mips64le ;;
	MIPS*'ELF64, big'*) arch=mips64 ;;
	'IBM S/390, ELF64'*) arch=s390x ;;
	'RISC-V, ELF64, little'*) arch=riscv64 ;;
	*) refuse "no OCI name is known for $cpu" ;;
	esac
}

# The linker records the newest architecture among all its inputs, libc included.
find_arm_variant() {
	level=$(field Tag_CPU_arch)
	case $level in
	v5*) variant=v5 ;;
	v6 | v6K | v6KZ) variant=v6 ;;
	v7) variant=v7 ;;
	v8) variant=v8 ;;
	*) refuse "no OCI variant is known for ARM ${level:-without build attributes}" ;;
	esac
}

# Set name and tag.
parse_reference() {
	name=$1 tag=latest
	case ${1##*/} in *:*) name=${1%:*} tag=${1##*:} ;; esac
	part='[a-z0-9]+(([._]|__|-+)[a-z0-9]+)*'
	printf '%s\n' "$name:$tag" |
		grep -Eqx "($part(:[0-9]+)?/)?$part(/$part)*:[[:alnum:]_][[:alnum:]_.-]{0,127}" ||
		refuse "'$1' is not NAME or NAME:TAG, with NAME in lower case"
}

parse_reference "$reference"
readelf --wide --file-header --segments --dynamic --arch-specific "$elf" >"$work/elf"
! grep -Eq '^ *INTERP |\(NEEDED\)' "$work/elf" ||
	refuse 'the binary is dynamic, and the image has no libc: it needs CONFIG_STATIC'
find_platform
platform="\"architecture\":\"$arch\",${variant:+\"variant\":\"$variant\",}\"os\":\"linux\""
entry=sedbox
[ ! -L "$build/bin/sed" ] || entry='sed'

mkdir -p "$work/root/bin" "$work/image/blobs/sha256"
cp "$build/sedbox" "$work/root/bin"
for link in "$build"/bin/*; do
	[ ! -L "$link" ] || ln -s sedbox "$work/root/bin/${link##*/}"
done
pack "$work/root" "$work/layer"
layer=$(store layer layer.v1.tar)

cat >"$work/config" <<END
{$platform,
"config":{"Entrypoint":["/bin/$entry"],"Env":["PATH=/bin","LANG=C.UTF-8"]},
"rootfs":{"type":"layers","diff_ids":["sha256:$(digest layer)"]}}
END
config=$(store config config.v1+json)

cat >"$work/manifest" <<END
{"schemaVersion":2,"mediaType":"application/vnd.oci.image.manifest.v1+json",
"config":{$config},"layers":[{$layer}]}
END
manifest=$(store manifest manifest.v1+json)

cat >"$work/image/index.json" <<END
{"schemaVersion":2,"manifests":[{$manifest,"platform":{$platform},
"annotations":{"org.opencontainers.image.ref.name":"$tag"}}]}
END
cat >"$work/image/manifest.json" <<END
[{"Config":"blobs/sha256/$(digest config)","RepoTags":["$name:$tag"],
"Layers":["blobs/sha256/$(digest layer)"]}]
END
# containerd finds an image only by its full name, with a registry, and completes a short name only
# from manifest.json. It reads that instead of the index unless oci-layout is a regular file.
echo '{"imageLayoutVersion":"1.0.0"}' >"$work/image/oci-layout.json"
ln -s oci-layout.json "$work/image/oci-layout"
pack "$work/image" "$archive"
