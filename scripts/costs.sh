#!/bin/bash
# costs.sh write [SYMBOL]...: measure what the symbols cost, by default all that have a prompt, and
#                             put that at the end of their prompts.
# costs.sh check [SYMBOL]...: fail if any prompt has no cost, or if that of a named symbol is stale.
# costs.sh print:             list the costs that the prompts give.
# It builds under $O. docs/configuring.md says what a cost is.
set -euo pipefail
shopt -s inherit_errexit
O=${O:-build}
unset MAKEFLAGS MAKELEVEL MFLAGS

KCONFIGS=(Kconfig libbb/Kconfig applets/*/Kconfig)
NEXT_TO_NOTHING=64
TOLERANCE_PERCENT=5

# Each symbol that has a prompt, and the cost there if it has one.
prompts() {
	awk '$1 == "config" { symbol = $2 }
		$1 == "bool" && NF > 1 {
			print symbol, / \(-?[0-9]+ bytes\)"$/ ? substr($(NF - 1), 2) : ""
		}' "${KCONFIGS[@]}"
}

# settled CONFIG [SETTING]
settled() {
	{ cat "configs/$1" && echo "${2:-}"; } | awk -f scripts/kconfig.awk -v saved=/dev/stdin -v format=config
}

# size_of DIRECTORY CONFIG [SETTING]
size_of() {
	settled "${@:2}" | scripts/shared_build.sh "$1" >&2
	wc -c <"$1/sedbox"
}

# growth CONFIG SETTING
growth() {
	local before after

	before=$(size_of "$O/check/$1" "$1")
	after=$(size_of "$O/check/costs" "$1" "$2")
	echo $((after - before))
}

# can_turn_on SYMBOL CONFIG
can_turn_on() {
	grep -qx "# CONFIG_$1 is not set" "configs/$2"
}

cost_of() {
	local config cost

	for config in {tiny_,small_,,router_,busybox_}defconfig; do
		grep -qx "CONFIG_$1=y" "configs/$config" || continue
		cost=$(growth "$config" "CONFIG_$1=n")
		# It may be cheap there only because another feature has paid for its code.
		if [ "${cost#-}" -le $NEXT_TO_NOTHING ] && can_turn_on "$1" tiny_defconfig; then
			break
		fi
		echo $((-cost))
		return
	done
	for config in {tiny_,small_,}defconfig; do
		if can_turn_on "$1" "$config"; then
			growth "$config" "CONFIG_$1=y"
			return
		fi
	done
	echo "costs: no shipped config has a prompt for $1" >&2
	return 1
}

# set_cost SYMBOL COST
set_cost() {
	local file

	file=$(grep -lx "config $1" "${KCONFIGS[@]}")
	awk -v wanted="$1" -v cost="$2" '$1 == "config" { symbol = $2 }
		$1 == "bool" && symbol == wanted { sub(/( \(-?[0-9]+ bytes\))?"$/, " (" cost " bytes)\"") }
		{ print }' "$file" >"$O/check/Kconfig"
	cp "$O/check/Kconfig" "$file"
}

write() {
	local symbols=("$@") symbol cost

	[ $# -gt 0 ] || mapfile -t symbols < <(prompts | cut -d ' ' -f 1)
	for symbol in "${symbols[@]}"; do
		cost=$(cost_of "$symbol")
		set_cost "$symbol" "$cost"
		echo "$symbol $cost"
	done
}

check() {
	local symbol stated cost error status=0

	while read -r symbol stated; do
		if [ -z "$stated" ]; then
			echo "$symbol has no cost in its prompt: run make costs SYMBOLS=$symbol" >&2
			status=1
		elif [[ " $* " == *" $symbol "* ]]; then
			cost=$(cost_of "$symbol" </dev/null)
			error=$((cost - stated))
			[ $((${error#-} * 100)) -gt $((${cost#-} * TOLERANCE_PERCENT)) ] || continue
			echo "$symbol costs $cost bytes, and its prompt says $stated: run make costs" >&2
			status=1
		fi
	done < <(prompts)
	return $status
}

case ${1:-} in
write) write "${@:2}" ;;
check) check "${@:2}" ;;
print) prompts ;;
*)
	echo 'usage: costs.sh write|check|print [SYMBOL]...' >&2
	exit 2
	;;
esac
