#!/bin/bash
# The hook for mkinitcpio, where a later hook such as "base" overwrites the files of an earlier one.
# shellcheck disable=SC2154

build() {
	if [[ ${_hooks[-1]} != sedbox ]]; then
		error "sedbox was left out, because it must be the last of HOOKS."
		((++_builderrors))
	else
		'@LIBDIR@/add-to-image' "$BUILDROOT" || ((++_builderrors))
	fi
}

help() {
	echo "This hook makes each of sedbox's applets, such as sed, a link to sedbox. It must be the last."
}
