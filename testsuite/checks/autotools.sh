#!/bin/bash
# A configure script from autoconf, automake and libtool works as with GNU sed.
. testsuite/lib/builds.sh

# generate NAME SED_DIRECTORY: configure and build, in one place so that the paths are the same.
generate() {
	mkdir work && (
		cd work && PATH=$2:$PATH && ../source/configure SED=sed && make && ./greet
	) && mv work "$1"
}

shipped defconfig || exit
cd "$TESTDIR" && mkdir source ours || exit
ln -s "$CHECKED/defconfig/sedbox" ours/sed
cat >source/configure.ac <<-'END'
	AC_INIT([greeting], [1.2.3])
	AC_CONFIG_HEADERS([config.h])
	AM_INIT_AUTOMAKE([foreign])
	LT_INIT
	AC_CHECK_HEADERS([sys/stat.h no/such.h])
	AC_CHECK_FUNCS([strndup])
	AC_CONFIG_FILES([Makefile])
	AC_OUTPUT
END
cat >source/Makefile.am <<-'END'
	lib_LTLIBRARIES = libgreeting.la
	libgreeting_la_SOURCES = greeting.c
	libgreeting_la_LDFLAGS = -version-info 3:1:2 -export-symbols-regex '^greet'
	bin_PROGRAMS = greet
	greet_LDADD = libgreeting.la
END
echo 'int greeting(void) { return 42; }' >source/greeting.c
echo 'int greeting(void); int main(void) { return greeting() != 42; }' >source/greet.c

check 'autoreconf' autoreconf -i source || exit
check 'builds with GNU sed' generate by-gnu /usr/bin
check 'builds with sedbox' generate by-sedbox "$PWD/ours"
check 'makes a shared library' test -f by-sedbox/.libs/libgreeting.so.1.2.1
check 'generates the same files' diff -r -x config.log by-gnu by-sedbox
