#!/bin/bash
# The linters on all code, and both compilers with warnings as errors on the source.
. testsuite/lib/builds.sh

mapfile -t c_files < <(find applets libbb scripts testsuite -name '*.[ch]')
mapfile -t shell_files < <(find applets scripts packaging testsuite .ci -type f \( -name '*.sh' -o -name '*.test' \
	-o -name run -o -name run-all -o -name symbols -o -name tally -o -name init \))

tidy() {
	# The analyzer spends much of its time in malloc.
	local -x GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.tcache_count=4000:glibc.malloc.top_pad=33554432

	# With a sixth of its usual budget of paths for a function, it takes much less time.
	find applets libbb scripts testsuite -name '*.c' -print0 | xargs -0 -P"$(nproc)" -I{} \
		clang-tidy --quiet {} -- -std=c11 -D_GNU_SOURCE -DSEDBOX_VERSION='"0"' -I. \
		-Xclang -analyzer-config -Xclang max-nodes=37500 -fno-caret-diagnostics \
		-I"$CHECKED/defconfig/include" -include config.h
}

# A threshold that the product has lost would leave its check testing the usual build.
sets_only_known_macros() {
	local macro status=0

	while read -r macro; do
		grep -rqx "#ifndef $macro" applets libbb || { echo "nothing reads $macro" && status=1; }
	done < <(grep -hoP -- '(?<=-D|^#define )(?!FUZZ_|TESTSUITE_)[A-Z][A-Z_]+' \
		testsuite/checks/{back-references,fast-path,fuzz}.sh testsuite/fuzz/hooks.h)
	return $status
}

check 'the checks set only known macros' sets_only_known_macros
check clang-format clang-format --dry-run -Werror "${c_files[@]}"
check shellcheck shellcheck -x "${shell_files[@]}"
check flake8 flake8 --max-line-length=100 scripts testsuite
check mandoc find applets docs -name '*.1' -exec mandoc -Tlint -Wwarning {} +
check 'configures' make_in defconfig defconfig configured && check clang-tidy tidy

# type_check COMPILER FLAGS
type_check() {
	build "$1-defconfig" defconfig '' CC="$1" CFLAGS="-Wall -Wextra -Werror $2"
	build "$1-libc" router_defconfig REGEX_BUILTIN=n CC="$1" CFLAGS="-Wall -Wextra -Werror $2"
}

# Some of gcc's warnings come from its optimizer, but none of clang's.
type_check gcc ''
type_check clang '-O0 -fno-lto'
