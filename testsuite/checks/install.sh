#!/bin/bash
# It builds and installs from the tarball and from a clone, the same each time.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# A PATH that has all that the machine has, but for sed, Python and the Kconfig tools.
make_bare_path() {
	mkdir bare && ln -s /usr/bin/* bare && rm -f bare/sed bare/python* bare/perl* bare/kconfig*
}

# build_and_install DIRECTORY PATH
build_and_install() {
	PATH=$2 make -s -j"$(nproc)" -C "$1" install DESTDIR="$PWD/root-$1" PREFIX=/usr
}

check 'make dist' make_in dist dist || exit
cd "$TESTDIR" && make_bare_path && mkdir only-ours || exit
tar -xf "$CHECKED"/dist/sedbox-*.tar.gz
testing 'the tarball has one top directory' 'ls -d sedbox-* | wc -l' '1\n' '' ''
mv sedbox-* unpacked
check 'builds from the tarball with no sed' build_and_install unpacked "$PWD/bare" || exit

# The clone is of a copy, so that it has the changes that are not committed yet.
tar -xf "$CHECKED"/dist/sedbox-*.tar.gz && mv sedbox-* origin
git -C origin init -q && git -C origin add . &&
	git -C origin -c user.name=check -c user.email= commit -qm copy
git clone -q "file://$PWD/origin" cloned
ln -s "$PWD/unpacked/build/sedbox" only-ours/sed
check 'builds from a clone with our sed' build_and_install cloned "$PWD/only-ours:$PWD/bare"
check 'two builds are identical' cmp unpacked/build/sedbox cloned/build/sedbox

for root in root-unpacked root-cloned; do
	testing "edits under chroot in $root" 'echo a >$root/f;
		unshare -r chroot $root /usr/bin/sed -i s/a/b/ /f; cat $root/f' 'b\n' '' ''
done
testing 'links are relative' 'readlink root-cloned/usr/bin/{sed,egrep}' 'sedbox\nsedbox\n' '' ''
testing 'each applet has a man page' 'for name in root-cloned/usr/bin/*; do
	test -s root-cloned/usr/share/man/man1/${name##*/}.1 || echo $name; done; echo all' 'all\n' '' ''
check 'installs over itself' build_and_install cloned "$PATH"
testing 'spares another sed' 'mkdir -p other/bin; echo theirs >other/bin/sed;
	make -s -C cloned install DESTDIR=$PWD/other PREFIX= 2>&1 | grep -c FORCE=1;
	cat other/bin/sed; ls other/bin' '1\ntheirs\nsed\n' '' ''
testing 'replaces it when told to' 'make -s -C cloned install DESTDIR=$PWD/other PREFIX= FORCE=1;
	readlink other/bin/sed' 'sedbox\n' '' ''

# install_in DIRECTORY [MAKE ARGUMENT]...
install_in() {
	make -s -C cloned install PREFIX="$PWD/$1" "${@:2}"
}

testing 'APPLETS picks links and pages' 'install_in one APPLETS=sed; ls one/bin one/share/man/man1' \
	'one/bin:\nsed\nsedbox\n\none/share/man/man1:\nsed.1\nsedbox.1\n' '' ''
testing 'APPLETS leaves the build alone' 'diff <(ls cloned/build/bin) <(ls unpacked/build/bin) &&
	echo same' 'same\n' '' ''
testing 'APPLETS has commas or blanks' 'install_in some APPLETS="sed,grep  s2p, sed"; ls some/bin' \
	'grep\ns2p\nsed\nsedbox\n' '' ''
testing 'egrep has its page without grep' 'install_in lone APPLETS=egrep; ls lone/share/man/man1;
	cmp lone/share/man/man1/egrep.1 cloned/docs/grep.1 2>&1' 'egrep.1\nsedbox.1\n' '' ''
testing 'a name that is left out may be taken' 'mkdir -p beside/bin; echo theirs >beside/bin/grep;
	install_in beside APPLETS=sed && cat beside/bin/grep' 'theirs\n' '' ''
for list in sed,awk 's*' ../sedbox ','; do
	testing "APPLETS=$list installs nothing" 'install_in none APPLETS="$list" 2>message || echo failed;
		grep -c "^install: APPLETS names.* has:.* sed" message; test ! -e none' \
		'failed\n1\n' '' ''
done

# notice DIRECTORIES [MAKE ARGUMENT]...: what installing in "ours" says, with a PATH that has no other
# sed but in those directories.
notice() {
	local said

	said=$(PATH=$PWD/${1//:/:$PWD/}:$PWD/bare install_in ours APPLETS=sed,psed "${@:2}" 2>&1) ||
		echo failed
	echo "[${said//$PWD\//}]"
}

mkdir -p 'their bin' later inert/psed linked && touch inert/sed && ln -s ours/bin alias &&
	ln -s ../ours/bin/sedbox linked/sed && rm -f bare/psed || exit
for program in 'their bin'/{sed,psed,s2p} later/sed; do cp /bin/true "$program"; done
shadows='[install: on PATH, the links in ours/bin now shadow their bin/sed their bin/psed]\n'
testing 'one line says what is shadowed' 'notice "ours/bin:inert:their bin:later"' "$shadows" '' ''
testing 'also by way of a symlink' 'notice "alias:ours/bin:linked:their bin"' "$shadows" '' ''
testing 'nothing is, from later on PATH' 'notice "their bin:ours/bin:later"' '[]\n' '' ''
testing 'nor from off PATH' 'notice "their bin"' '[]\n' '' ''
testing 'nor under DESTDIR' 'notice "ours/bin:their bin" DESTDIR=$PWD/ours PREFIX=' '[]\n' '' ''
testing 'our own links are not shadowed' 'notice ours/bin:alias:linked:cloned/build/bin' '[]\n' '' ''
