#!/bin/bash
# The user's flags, other libcs, the packagers' tools and CPUs that hide a feature.
# COMPILERS lists further compilers whose programs run here. Each is one word: a name on PATH or a full path.
# UCLIBC_CC names a compiler for uClibc-ng whose programs run here; Debian has none.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# traits NAME: what the headers of that build say of it.
traits() {
	readelf -hldW "$CHECKED/$1/sedbox" | grep -oE 'Type: +(DYN|EXEC)|INTERP|GNU_RELRO|BIND_NOW' |
		awk '{ print $NF }' | paste -sd ' '
}

# is_linked NAME TRAITS: and it runs.
is_linked() {
	testing "$1 is $2" "traits $1; \"\$CHECKED/$1/bin/sed\" s/a/b/" "$2\nb\n" '' 'a\n'
}

# commands CONFIG [MAKE ARGUMENT]...: those that would build it.
commands() {
	make_in dry "$1" configured && make_in dry -n "${@:2}"
}

# stops TEXT NAME [MAKE ARGUMENT]...: the build fails with that in its message, and leaves no program.
stops() {
	rm -f "$CHECKED/$2/sedbox"
	! make_in "${@:2}" >messages 2>&1 && grep -F -- "$1" messages && [ ! -e "$CHECKED/$2/sedbox" ]
}

# wrapper NAME LINE: a compiler that is musl-gcc after that line of shell.
wrapper() {
	printf '#!/bin/sh\n%s\nexec musl-gcc "$@"\n' "$2" >"$1" && chmod +x "$1"
}

# survives COMMAND...: the installed program still runs after the command has worked on a copy.
survives() {
	cp root/bin/sedbox sed && "$@" && [ "$(echo a | ./sed s/a/b/)" = b ]
}

knows_unicode() {
	testing "$1 knows Unicode" "LC_ALL=C.UTF-8 \"\$CHECKED/$1/bin/sed\" 's/[[:lower:]]/\\U&/g'" \
		'ÉЖ\n' '' 'éж\n'
}

cd "$TESTDIR" || exit

# Unless it sees a shell's syntax, make before 4.3 looks for a program with the builtin's name.
testing 'make 4.2 gives each builtin to a shell' \
	'grep -rhE "\(shell (command|type|hash) [^;|&<>]*\)" "$TOP"/{Makefile,scripts,packaging}; echo $?' \
	'1\n' '' ''

build static-pie tiny_defconfig '' CFLAGS=-fPIE LDFLAGS=-static-pie && is_linked static-pie DYN
build pie tiny_defconfig 'STATIC=n PIE=y' && is_linked pie 'DYN INTERP'

MIPS16=$O/tools/mips16el
if check 'has a compiler for MIPS16' make -s -C "$TOP" O="$O" "$MIPS16/cc" &&
	build mips16-pie tiny_defconfig PIE=y CC="$MIPS16/cc"; then
	testing 'PIE and STATIC make a static PIE' 'traits mips16-pie' 'DYN\n' '' ''
	EMULATOR=$MIPS16/run "$TOP/testsuite/run" "$CHECKED/mips16-pie" "$TOP/testsuite/sed-posix.test" |
		label mips16-pie
fi
build mips16-malloc tiny_defconfig FEATURE_SMALL_HEAP=n CC="$MIPS16/cc" &&
	testing "static MIPS16 runs with musl's malloc" \
		'"$MIPS16/run" "$CHECKED/mips16-malloc/bin/sed" s/a/b/' 'b\n' '' 'a\n'

for linker in gold lld; do
	build "$linker" small_defconfig '' LDFLAGS="-fuse-ld=$linker" || continue
	is_linked "$linker" EXEC
	run_suite "$linker" "$TOP/testsuite/sed-posix.test"
	testing "an unlisted call is found in the map of $linker" 'echo exit >list;
		awk -f "$TOP/scripts/check_libc.awk" list "$CHECKED/$linker/sedbox.map" 2>&1 | grep -c "s sigfillset is"' \
		'1\n' '' ''
done
wrapper no-cref 'case $* in *--cref*) exit 1 ;; esac'
testing 'a linker without --cref, such as mold, gets a notice' \
	'make_in no-cref tiny_defconfig all CC="$PWD/no-cref" 2>&1 | grep -c "were not checked"' '1\n' '' ''
is_linked no-cref EXEC

wrapper drops-static 'for word; do shift; [ "$word" = -static ] || set -- "$@" "$word"; done'
check 'a link of another kind stops the build' \
	stops 'made it "dynamic' dropped tiny_defconfig all CC="$PWD/drops-static"

# gcc 14 fails like this if the make on PATH is older than the jobserver.
wrapper fragile-lto 'case " $* " in
*" -c "* | *" -S "*) ;;
*" -flto "*) case $LTO_FAULT$MAKEFLAGS in broken* | *jobserver*) echo no plugin >&2; exit 1 ;; esac ;;
esac'
# link_messages: what a parallel build says with that compiler, and whether it has -flto.
link_messages() {
	make_in fragile-lto -j2 tiny_defconfig all CC="$PWD/fragile-lto" 2>&1 | cut -c-29
	count_lines -e ' -flto ' "$CHECKED/fragile-lto/flags"
}
testing 'says why link-time optimization failed' 'LTO_FAULT=broken link_messages' \
	'Link-time optimization failed\nno plugin\n0\n' '' ''
testing 'tries it again, and without the jobserver' link_messages '1\n' '' ''

if build hardened small_defconfig 'STATIC=n REGEX_BUILTIN=n' CC=gcc CPPFLAGS=-D_FORTIFY_SOURCE=2 \
	CFLAGS='-fstack-protector -fcf-protection' LDFLAGS='-Wl,-z,relro -Wl,-z,now'; then
	is_linked hardened 'DYN INTERP GNU_RELRO BIND_NOW'
	check 'has the stack protector' grep -q __stack_chk_fail "$CHECKED/hardened/sedbox"
	check 'has fortified calls' grep -qE '__(mem|p?read)[a-z0-9]*_chk' "$CHECKED/hardened/sedbox"
	knows_unicode hardened
	testing "glibc's regcomp is not used without its locale" 'LC_ALL=C.UTF-8 unshare -rm sh -c "
		mount -t tmpfs none /usr/lib/locale && $CHECKED/hardened/bin/sed s/./x/" 2>&1 |
		grep -c "no locale"' '1\n' '' 'é\n'
fi

# The canary of a running sed of defconfig. Only its parent may read its memory.
canary() {
	python3 - "$CHECKED/defconfig" <<-'END'
		import re, subprocess, sys
		address = re.search(r"(0x\w+) +__stack_chk_guard", open(sys.argv[1] + "/sedbox.map").read())[1]
		with subprocess.Popen([sys.argv[1] + "/bin/sed", ""], stdin=-1, stdout=-1, bufsize=0) as sed:
		    sed.stdin.write(b"\n")
		    sed.stdout.readline()
		    with open(f"/proc/{sed.pid}/mem", "rb", buffering=0) as memory:
		        memory.seek(int(address, 16))
		        print(memory.read(8).hex())
	END
}

shipped defconfig && testing 'each run has a canary of its own' '{ canary; canary; } | uniq | wc -l' '2\n' '' ''

FOR_SIZE='-fno-pie|-no-pie|norelro|common-page-size|noseparate-code'
commands router_defconfig >list
check 'a plain build has the flags for size' grep -qE -e "$FOR_SIZE" list
for hardening in TOOLCHAIN_HARDENING=y 'CC=musl-gcc -fstack-protector-all'; do
	testing "$hardening is not undone" 'commands router_defconfig "$hardening" >list &&
		count_lines -E -e "$FOR_SIZE|-fno-stack-protector" list' '0\n' '' ''
done
wrapper other-cpu 'case $* in *-dumpmachine) exec echo m68k-linux-musl ;; esac'
testing 'an untested CPU keeps its layout' 'commands router_defconfig CC="$PWD/other-cpu" >list &&
	count_lines -E -e "$FOR_SIZE|-fno-plt|hash-style|sort-section" list' '0\n' '' ''

mkdir -p "$CHECKED/bare" && cp "$TOP/testsuite/saved-configs/0.1.0/router_defconfig" "$CHECKED/bare/.config"
if check 'installs a config with STRIP_SECTIONS' make_in bare install DESTDIR="$PWD/root" PREFIX=; then
	check 'the bare file is in the build directory' grep -q 'no sections' <(readelf -S "$CHECKED/bare/sedbox")
	check 'survives install -s' survives install -s root/bin/sedbox sed
	check 'survives strip' survives strip -R .comment -R .note sed
	check 'survives patchelf' survives patchelf --set-rpath /a/path/of/some/length sed
	check 'survives a new loader' survives patchelf --set-interpreter /lib/../lib/ld-musl-x86_64.so.1 sed
fi

if build static-glibc small_defconfig 'GREP=y FEATURE_FAST_PATH=y FEATURE_FAST_SIMD=y FEATURE_FAST_AVX2=y' \
	CC=gcc; then
	knows_unicode static-glibc
	testing 'static-glibc lists directories' 'mkdir -p a/b; echo x >a/b/c;
		"$CHECKED/static-glibc/bin/grep" -r x a' 'a/b/c:x\n' '' ''
	# Asked for leaf 7, the third of these answers with leaf 4, which has the bit of AVX2 set.
	for cpu in max max,-popcnt max,-avx2,level=4,vendor=GenuineIntel qemu64; do
		testing "runs on the CPU $cpu" 'seq 200000 >lines;
			qemu-x86_64-static -cpu $cpu "$CHECKED/static-glibc/bin/sed" -n "/199998/=" lines' \
			'199998\n' '' ''
	done
fi
make_in glibc-regex small_defconfig && echo CONFIG_REGEX_BUILTIN=n >>"$CHECKED/glibc-regex/.config"
check "static glibc's regcomp stops the build" stops 'set CONFIG_REGEX_BUILTIN=y' glibc-regex CC=gcc

[ -n "$COMPILERS" ] || echo "SKIP: $CMDNAME further compilers (COMPILERS is not set)"
for compiler in $COMPILERS; do
	for config in tiny_defconfig router_defconfig defconfig; do
		name=with-${compiler//\//_}-$config
		build "$name" "$config" '' CC="$compiler" CFLAGS=-Werror && run_suite "$name" --cases
	done
done

if [ -z "$UCLIBC_CC" ]; then
	echo "SKIP: $CMDNAME uClibc-ng (UCLIBC_CC is not set)"
elif build uclibc defconfig '' CC="$UCLIBC_CC"; then
	"$TOP/testsuite/run" "$CHECKED/uclibc" 2>&1 | label uclibc
fi
