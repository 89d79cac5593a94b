#!/bin/bash
# The dracut module "sedbox". Its number, 99, makes it run after the modules "busybox" and "base".
# shellcheck disable=SC2154

check() {
	return 0
}

# dracut ignores the status of this function, so a failure has to exit.
install() {
	"$dracutsysrootdir"'@LIBDIR@/add-to-image' "$initdir" || exit
}
