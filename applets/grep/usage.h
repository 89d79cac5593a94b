/* The entry points of grep, and its help. */
#ifndef APPLETS_GREP_USAGE_H
#define APPLETS_GREP_USAGE_H

int grep_main(char **argv);
int egrep_main(char **argv);
int fgrep_main(char **argv);

// clang-format off
#define GREP_USAGE \
	"[-EFHLachilnoqrsvwxz] [-m N] [-ABC N] {PATTERN | -e PATTERN | -f FILE}... [FILE]...\n" \
	IF_FEATURE_VERBOSE_USAGE( \
	"Print the lines that match.\n\n" \
	"  -E, -F       extended regexes; fixed strings\n" \
	"  -i, -v       ignore case; select the lines that do not match\n" \
	"  -w, -x       match whole words; whole lines\n" \
	"  -c, -o, -q   print a count; only the matches; nothing\n" \
	"  -l, -L       print the names of files with, without a match\n" \
	"  -n, -H, -h   add line numbers; file names; no file names\n" \
	"  -A, -B, -C   print N lines after; before; around\n" \
	"  -m N         stop after N lines of a file\n" \
	"  -r, -s       search folders; keep quiet about unreadable files\n" \
	"  -a, -z       treat binary files as text; lines end in NUL\n")
// clang-format on

#endif
