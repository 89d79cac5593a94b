#!/bin/bash
# sizes.sh [configs|cross|symbols]...: print the tables of docs/configuring.md, building under $O.
# Fails if a shipped config is over its ceiling.
set -euo pipefail
O=${O:-build}
unset MAKEFLAGS MAKELEVEL MFLAGS
declare -A ceilings=([tiny_defconfig]=25 [small_defconfig]=54 [router_defconfig]=42 [defconfig]=128)

size_of() {
	wc -c <"$1/sedbox"
}

packed_size_of() {
	xz -9e --check=crc32 <"$1/sedbox" | wc -c
}

# build FOLDER CONFIG [SETTING]
build() {
	mkdir -p "$1"
	{ cat "configs/$2" && echo "${3:-}"; } >"$1/.config"
	make -s -j"$(nproc)" O="$1" >&2
}

configs() {
	local config folder ceiling

	printf '\n| Config | Bytes | xz | Ceiling |\n|---|--:|--:|--:|\n'
	for config in tiny_defconfig router_defconfig small_defconfig defconfig; do
		folder=$O/check/$config ceiling=$((${ceilings[$config]} * 1024))
		build "$folder" $config
		echo "| \`$config\` | $(size_of "$folder") | $(packed_size_of "$folder") | $ceiling |"
		[ "$(size_of "$folder")" -le $ceiling ] || over="${over:-} $config"
	done
}

# Only with the compilers that "make cross-ARCH" has left, so that this downloads nothing.
cross() {
	local compiler arch config folder

	printf '\n| CPU | tiny | xz | small | xz | defconfig | xz |\n|---|--:|--:|--:|--:|--:|--:|\n'
	for compiler in "$O"/tools/*/cc; do
		[ -x "$compiler" ] || { echo '(none: run make cross-ARCH first)' && break; }
		arch=$(basename "${compiler%/cc}")
		printf '| %s |' "$arch"
		for config in tiny_defconfig small_defconfig defconfig; do
			folder=$O/check/$arch-$config
			CC=$compiler build "$folder" $config
			printf ' %d | %d |' "$(size_of "$folder")" "$(packed_size_of "$folder")"
		done
		echo
	done
}

# The cost in the smallest shipped config that has the symbol, with all that depends on it.
symbol_cost() {
	local config folder=$O/check/without-$1

	config=$(grep -lx "CONFIG_$1=y" configs/{tiny_,small_,,router_}defconfig | head -n 1)
	config=${config##*/}
	build "$folder" "$config" "CONFIG_$1=n"
	echo "| \`$1\` | $(($(size_of "$O/check/$config") - $(size_of "$folder"))) | \`$config\` |"
	rm -r "$folder"
}

symbols() {
	local symbol

	configs >/dev/null
	printf '\n| Symbol | Bytes | Measured in |\n|---|--:|---|\n'
	awk '$1 == "config" { symbol = $2 } $1 == "bool" && NF > 1 { print symbol }' \
		Kconfig libbb/Kconfig applets/{sed,s2p,grep}/Kconfig | while read -r symbol; do
		symbol_cost "$symbol"
	done
}

[ $# -gt 0 ] || set -- configs cross symbols
for part; do
	$part
done
[ -z "${over:-}" ] || { echo "over the ceiling:$over" >&2 && exit 1; }
