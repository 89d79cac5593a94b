#!/bin/bash
# sizes.sh [cross|configs|ceilings|symbols]...: print the tables of docs/configuring.md, building
# under $O. Fails if a size is over its ceiling.
set -euo pipefail
O=$(realpath -ms "${O:-build}")
unset MAKEFLAGS MAKELEVEL MFLAGS

CONFIGS='bare tiny_defconfig lean_defconfig router_defconfig busybox_defconfig small_defconfig defconfig'
# In KiB after xz, because firmware and images are packed.
declare -A ceilings=([x86-64/defconfig]=104)
for cpu in mips16el armv7; do
	ceilings+=([$cpu/tiny_defconfig]=17 [$cpu/router_defconfig]=29 [$cpu/busybox_defconfig]=30
		[$cpu/lean_defconfig]=29 [$cpu/small_defconfig]=31)
done
over=()

# A shipped config, or "bare": the least sed there is.
settings_of() {
	if [ "$1" = bare ]; then
		cat configs/tiny_defconfig
		printf 'CONFIG_FEATURE_%s=n\n' REGEX_{BACKREFS,LINEAR} \
			SED_{INSERT,HOLD,MULTILINE,BRANCHES,FILES,TRANSLATE,LIST,SCRIPT_CLEANUP}
	else
		cat "configs/$1"
	fi
}

# build DIRECTORY CONFIG: and install it there, since that is the binary that users get.
build() {
	settings_of "$2" | scripts/shared_build.sh "$1" install DESTDIR="$1/installed" PREFIX= >&2
}

size_of() {
	wc -c <"$1/installed/bin/sedbox"
}

packed_size_of() {
	xz -9e <"$1/installed/bin/sedbox" | wc -c
}

# measure CPU CONFIG: build it in $directory, and set $size after xz, and $ceiling if it has one.
measure() {
	if [ "$1" = x86-64 ]; then
		directory=$O/check/$2
		build "$directory" "$2"
	else
		directory=$O/check/$1-$2
		make -s O="$O" "$O/tools/$1/cc" >&2
		CC=$O/tools/$1/cc build "$directory" "$2"
	fi
	size=$(packed_size_of "$directory")
	ceiling=${ceilings[$1/$2]:+$((${ceilings[$1/$2]} * 1024))}
	[ "$size" -le "${ceiling:-$size}" ] || over+=("$2 on $1, by $((size - ceiling)) bytes")
}

cross() {
	local config cpu

	printf '\n| xz bytes | Ceiling | MIPS16 | Thumb-2 | AArch64 |\n|---|--:|--:|--:|--:|\n'
	for config in $CONFIGS; do
		measure mips16el "$config"
		printf '%s' "| \`$config\` | ${ceiling:-none} | $size |"
		for cpu in armv7 aarch64; do
			measure $cpu "$config"
			printf ' %d |' "$size"
		done
		echo
	done
}

configs() {
	local config

	printf '\n| x86-64 | Bytes | xz | Ceiling after xz |\n|---|--:|--:|--:|\n'
	for config in $CONFIGS; do
		measure x86-64 "$config"
		echo "| \`$config\` | $(size_of "$directory") | $size | ${ceiling:-none} |"
	done
}

# Only the builds that have a ceiling.
ceilings() {
	local pair

	printf '\n| CPU | Config | xz bytes | Ceiling |\n|---|---|--:|--:|\n'
	for pair in $(printf '%s\n' "${!ceilings[@]}" | sort); do
		measure "${pair%/*}" "${pair#*/}"
		echo "| ${pair%/*} | \`${pair#*/}\` | $size | $ceiling |"
	done
}

# As the prompts have them. "make costs" measures them.
symbols() {
	scripts/costs.sh print
}

[ $# -gt 0 ] || set -- cross configs
for part; do
	$part
done
if [ ${#over[@]} -gt 0 ]; then
	printf 'over the ceiling: %s\n' "${over[@]}" | sort -u >&2
	exit 1
fi
