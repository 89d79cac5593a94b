/* The entry points of grep, and its help and version, which tell just what this build has. */
#ifndef APPLETS_GREP_USAGE_H
#define APPLETS_GREP_USAGE_H

int grep_main(char **argv);
int egrep_main(char **argv);
int fgrep_main(char **argv);

/* Scripts search the version for "GNU" before they use its options, so only a build with them says it. */
#if ENABLE_FEATURE_LONG_OPTIONS && ENABLE_FEATURE_REGEX_GNU && ENABLE_FEATURE_GREP_COLOR && \
	ENABLE_FEATURE_GREP_LAYOUT && ENABLE_FEATURE_GREP_FILE_CHOICE
#define IF_LIKE_GNU_GREP(text) text
#else
#define IF_LIKE_GNU_GREP(text)
#endif

// clang-format off
#define GREP_GNU_VERSION IF_LIKE_GNU_GREP("sedbox-as-grep (GNU grep) 3.8\n")
#if ENABLE_FEATURE_REGEX_PERL
#define GREP_VERSION "grep (sedbox) " SEDBOX_VERSION "\n"
#else
#define GREP_VERSION "grep (sedbox) " SEDBOX_VERSION IF_LIKE_GNU_GREP(", without -P") "\n"
#endif

/* The BusyBox dialect has -I and -R without the symbols of GNU's options. */
#if ENABLE_FEATURE_GREP_GNU_OPTIONS
#define GNU_LETTERS "GIUV"
#else
#define GNU_LETTERS IF_BUSYBOX_DIALECT("I")
#endif
#if ENABLE_FEATURE_GREP_FILE_CHOICE
#define FILE_CHOICE_LETTERS "R] [-dD ACTION"
#else
#define FILE_CHOICE_LETTERS IF_BUSYBOX_DIALECT(IF_FEATURE_GREP_RECURSIVE("R"))
#endif

#define GREP_OPTIONS \
	"[-EFHLachilnoqrsvwxz" IF_FEATURE_REGEX_PERL("P") GNU_LETTERS IF_FEATURE_GREP_LAYOUT("TZb") \
	FILE_CHOICE_LETTERS "] [-m N] [-ABC N]"

/* bash-completion takes the first long option of each line. */
#define GREP_USAGE \
	GREP_OPTIONS NEXT_LINE " {PATTERN | -e PATTERN | -f FILE}... [FILE]...\n" \
	LONG_HELP( \
	"Print the lines that match.\n\n" \
	"  -E" AND_LONG("extended-regexp") "\t\textended regexes\n" \
	"  -F" AND_LONG("fixed-strings") "\t\tplain text\n" \
	IF_FEATURE_REGEX_PERL( \
	"  -P" AND_LONG("perl-regexp") "\t\tPerl's regexes\n") \
	"  -e" AND_LONG("regexp=PATTERN") "\t\tadd a pattern\n" \
	"  -f" AND_LONG("file=FILE") "\t\tadd those in a file\n" \
	"  -i" AND_LONG("ignore-case") "\t\tignore case\n" \
	"  -v" AND_LONG("invert-match") "\t\tselect the other lines\n" \
	"  -w" AND_LONG("word-regexp") "\t\tmatch whole words\n" \
	"  -x" AND_LONG("line-regexp") "\t\tmatch whole lines\n" \
	"  -c" AND_LONG("count") "\t\t\tprint a count\n" \
	"  -o" AND_LONG("only-matching") "\t\tprint only the matches\n" \
	"  -q" AND_LONG("quiet") "\t\t\tprint nothing\n" \
	"  -l" AND_LONG("files-with-matches") "\tname files that match\n" \
	"  -L" AND_LONG("files-without-match") "\tname the others\n" \
	"  -n" AND_LONG("line-number") "\t\tadd line numbers\n" \
	"  -H" AND_LONG("with-filename") "\t\tadd file names\n" \
	"  -h" AND_LONG("no-filename") "\t\tor do not\n" \
	"  -A" AND_LONG("after-context=N") "\t\tprint N lines after\n" \
	"  -B" AND_LONG("before-context=N") "\tbefore\n" \
	"  -C" AND_LONG("context=N") "\t\taround\n" \
	"  -m" AND_LONG("max-count=N") "\t\tstop after N lines of a file\n" \
	"  -s" AND_LONG("no-messages") "\t\tkeep quiet about unreadable files\n" \
	"  -a" AND_LONG("text") "\t\t\ttreat binary files as text\n" \
	"  -z" AND_LONG("null-data") "\t\tlines end in NUL\n" \
	IF_FEATURE_GREP_RECURSIVE( \
	"  -r" AND_LONG("recursive") "\t\tsearch directories\n") \
	IF_FEATURE_GREP_GNU_OPTIONS( \
	"  -G" AND_LONG("basic-regexp") "\t\tbasic regexes\n" \
	"  -U" AND_LONG("binary") "\t\t\tno effect\n" \
	"  -u" AND_LONG("unix-byte-offsets") "\tno effect\n" \
	"  -V" AND_LONG("version") "\t\t\tprint the version\n" \
	"  -I, -NUM\t\t\tskip binary files; as -C NUM\n") \
	IF_FEATURE_GREP_LAYOUT( \
	"  -b" AND_LONG("byte-offset") "\t\tadd byte offsets\n" \
	"  -T" AND_LONG("initial-tab") "\t\talign with a tab\n" \
	"  -Z" AND_LONG("null") "\t\t\tend names in NUL\n") \
	IF_FEATURE_GREP_FILE_CHOICE( \
	"  -R" AND_LONG("dereference-recursive") "\tas -r, and follow all symlinks\n" \
	"  -d" AND_LONG("directories=HOW") "\t\tread, skip or recurse\n" \
	"  -D" AND_LONG("devices=HOW") "\t\tread or skip\n") \
	IF_FEATURE_LONG_OPTIONS( \
	IF_FEATURE_GREP_FILE_CHOICE( \
	"  --include=GLOB\n" \
	"  --exclude=GLOB\n" \
	"  --exclude-dir=GLOB\n" \
	"  --exclude-from=FILE\n") \
	IF_FEATURE_GREP_COLOR( \
	"  --color[=auto|always|never]\n" \
	"  --colour\n") \
	IF_FEATURE_GREP_GNU_OPTIONS( \
	"  --binary-files=binary|text|without-match\n" \
	"  --no-ignore-case\n") \
	IF_FEATURE_GREP_LAYOUT( \
	"  --label=NAME\n" \
	"  --line-buffered\n" \
	"  --group-separator=TEXT\n" \
	"  --no-group-separator\n") \
	"  --silent\n" \
	"  --help\n"))
// clang-format on

#endif
