#!/bin/bash
# The other shipped configs pass the tests, and the two regex back ends agree.
. testsuite/lib/builds.sh

for config in small_defconfig tiny_defconfig router_defconfig; do
	shipped $config && run_suite $config
done
LIBC_BUILD=$CHECKED/router_defconfig run_suite small_defconfig testsuite/property/regex.py
