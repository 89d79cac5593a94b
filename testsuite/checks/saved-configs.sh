#!/bin/bash
# Each .config that a release wrote keeps its values, builds, and passes the tests. No symbol that
# is newer than they are defaults to on, unless it only names what those releases always had.
. testsuite/lib/builds.sh

# settled FILE: the configuration that it stands for today.
settled() {
	awk -f scripts/kconfig.awk -v saved="$1" -v format=config
}

# keeps_values FILE NAME: each symbol of the file has its value in the header of that build.
keeps_values() {
	awk 'NR == FNR { built["CONFIG_" substr($2, length("ENABLE_") + 1)] = $3; next }
		{ is_on = sub(/=y$/, ""); symbol = is_on ? $1 : $2 }
		built[symbol] != is_on "" { print symbol " has changed"; failed = 1 }
		END { exit failed }' <(grep ENABLE_ "$CHECKED/$2/include/config.h") "$1"
}

SPLIT_OFF=(CONFIG_FEATURE_FAST_BACKREFS)

# new_are_off KCONFIG...: each symbol there that defaults to on is in a saved file, or is split off.
new_are_off() {
	awk 'NR == FNR { is_saved[substr($0, length("CONFIG_") + 1)]; next }
		$1 == "config" { symbol = $2 }
		$1 == "default" && $2 != "n" && !(symbol in is_saved) { print symbol " is on"; failed = 1 }
		END { exit failed }' \
		<(grep -rhoE 'CONFIG_\w+' testsuite/saved-configs && printf '%s\n' "${SPLIT_OFF[@]}") "$@"
}

check 'a new symbol defaults to off' new_are_off Kconfig libbb/Kconfig applets/*/Kconfig
check 'one that does not is found' grep -qx 'NEW is on' <(printf 'config NEW\n\tdefault y\n' | new_are_off -)

# The first and the latest. The configs of the releases between them are only settled.
BUILT_RELEASES='0.1.0 d197994'

# By the checksum of the settled configuration.
declare -A tested
for config in configs/*defconfig; do
	tested[$(settled "$config" | cksum)]=$config
done

for saved in testsuite/saved-configs/*/*; do
	config=${saved##*/}
	name=$(basename "${saved%/*}")-$config
	mkdir -p "$CHECKED/$name" && cp "$saved" "$CHECKED/$name/.config" || exit
	check "configures $name" make_in "$name" configured || continue
	check "$name keeps its values" keeps_values "$saved" "$name"
	sum=$(settled "$saved" | cksum)
	if [ -n "${tested[$sum]}" ]; then
		echo "SKIP: $CMDNAME builds and tests $name (the same build as ${tested[$sum]}, which is tested)"
	elif [[ -z ${ALL:-} && " $BUILT_RELEASES " != *" ${name%%-*} "* ]]; then
		echo "SKIP: $CMDNAME builds and tests $name (only with ALL=1)"
	elif check "builds $name" make_in "$name"; then
		tested[$sum]=$name
		run_suite "$name" "${CORE_CASES[@]}"
	fi
done
