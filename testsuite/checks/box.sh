#!/bin/bash
# Add an applet to a copy of the tree, as docs/architecture.md says. libc works in it, or else the
# build stops.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

ARM=$O/tools/armv7

# write_main STATEMENT: the applet, which runs that first.
write_main() {
	cat >applets/trial/main.c <<-END
		#include <errno.h>
		#include <stdlib.h>
		#include <sys/stat.h>
		#include <time.h>
		#include <unistd.h>

		#include "applets/trial/usage.h"
		#include "libbb/io/file.h"
		#include "libbb/io/output.h"
		#include "libbb/io/reader.h"
		#include "libbb/process/message.h"
		#include "libbb/process/options.h"

		int trial_main(char **argv)
		{
			$1;
			if (!isatty(STDIN_FILENO))
				output_format(standard_output(), "%s\n", errno == ENOTTY ? "ENOTTY" : "other");
			if (rmdir(argv[1]))
				output_format(standard_output(), "%m\n");
			return STATUS_OK;
		}
	END
}

add_applet() {
	mkdir applets/trial && write_main '' || return
	printf 'config TRIAL\n\tbool "trial"\n\tdefault n\n' >applets/trial/Kconfig
	printf '%s\n' 'int trial_main(char **argv);' '#define TRIAL_USAGE "DIR\n"' >applets/trial/usage.h
	echo '.Os sedbox' >applets/trial/trial.1
	printf '%s\n' "testcmd errno absent 'ENOTTY\nNo such file or directory\n' '' ''" \
		>applets/trial/trial.test
	awk '/^\t\{ 0 \}/ { print "\tAPPLET(TRIAL, \"trial\", trial_main, .usage = TRIAL_USAGE)" } 1' \
		"$TOP/applets/table.c" >applets/table.c
	echo 'source "applets/trial/Kconfig"' >>Kconfig
}

# configure NAME CONFIG
configure() {
	mkdir "$1" && { cat "configs/$2" && echo CONFIG_TRIAL=y; } >"$1/.config"
}

make_here() {
	make -s -j"$(nproc)" O="$1" "${@:2}"
}

# stops STATEMENT TEXT NAME [MAKE ARGUMENT]...: with that statement, the build fails and says so.
stops() {
	write_main "$1"
	! make_here "${@:3}" >said 2>&1 && cat said && grep -qF -e "$2" said
}

mkdir "$TESTDIR/tree" && cp -R Makefile Kconfig applets configs docs libbb scripts testsuite "$TESTDIR/tree" &&
	cd "$TESTDIR/tree" && rm testsuite/*.test && add_applet || exit

for config in router tiny; do
	configure $config ${config}_defconfig
	check "builds and installs in $config" make_here $config install DESTDIR="$PWD/$config/root" PREFIX= || exit
	testing "$config: its test is found, and passes" 'testsuite/run $config' 'PASS: trial errno\n' '' ''
	testing "$config: its usage and page" '$config/root/bin/trial --help; cat $config/root/share/man/man1/trial.1' \
		'Usage: trial DIR\n.Os sedbox\n' '' ''
done
testing 'it is not compiled while it is off' 'make_here off tiny_defconfig configured &&
	make_here off -n | grep -oE "applets/(sed|trial)/main\.c$"' 'applets/sed/main.c\n' '' ''

# An applet that sets no more than it must gets safe behaviour from libbb.
write_main 'struct options options = { .operands = argv + 1 };
	struct reader reader = { 0 };
	struct text line;

	while (next_option(&options))
		continue;
	reader_open(&reader, open_file(argv[1], O_RDONLY, 0), argv[1], 0x0a);
	while (reader_next(&reader, &line) != LINE_NONE)
		output_write(standard_output(), line);
	return STATUS_OK'
check 'builds with the option parser and the reader' make_here router || exit
testing 'it reads lines' 'router/bin/trial input' 'ab' 'a\nb\n' ''
testing 'it has no long options' 'router/bin/trial --x 2>&1 || echo failed' \
	'trial: unknown option --x\nUsage: trial DIR\nfailed\n' '' ''
testing 'it has no short options' 'router/bin/trial -x 2>&1 || echo failed' \
	'trial: unknown option -x\nUsage: trial DIR\nfailed\n' '' ''
testing 'a directory is no empty file' 'router/bin/trial . 2>&1 || echo failed' \
	'trial: cannot read .: Is a directory\nfailed\n' '' ''

for conversion in %d %zu %5s %x; do
	check "$conversion stops the build" stops "complain(\"$conversion\", 1)" "$conversion is not among" \
		router -k
done
check 'a number for %s stops the build' stops 'complain("%s", 1)' -Werror=format router
check 'getenv stops a bare build' stops 'argv[1] = getenv("HOME")' "libc's getenv" tiny
check 'time stops a bare build' stops 'if (!time(NULL)) return 1' "libc's time" tiny

check 'has a compiler for ARM' make -s -C "$TOP" O="$O" "$ARM/cc" || exit
configure arm tiny_defconfig
write_main ''
check 'builds for ARM' make_here arm CC="$ARM/cc" || exit
testing 'its test passes on ARM' 'EMULATOR=$ARM/run testsuite/run arm' 'PASS: trial errno\n' '' ''
check 'the time of a file stops the build for ARM' \
	stops 'struct stat s; if (!stat(".", &s)) return s.st_mtime > 0' 'poisoned "st_mtime"' arm CC="$ARM/cc"
