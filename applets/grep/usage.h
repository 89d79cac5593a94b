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
#define GREP_VERSION \
	IF_LIKE_GNU_GREP("sedbox-as-grep (GNU grep) 3.8\n") \
	"grep (sedbox) " SEDBOX_VERSION IF_LIKE_GNU_GREP(", without -P") "\n"

#if ENABLE_FEATURE_VERBOSE_USAGE
#define GREP_OPTIONS "[OPTION]..."
#else
#define GREP_OPTIONS \
	"[-EFHLachilnoqrsvwxz" IF_FEATURE_GREP_GNU_OPTIONS("GIUV") IF_FEATURE_GREP_LAYOUT("TZb") \
	IF_FEATURE_GREP_FILE_CHOICE("R] [-dD ACTION") "] [-m N] [-ABC N]"
#endif

#define GREP_USAGE \
	GREP_OPTIONS " {PATTERN | -e PATTERN | -f FILE}... [FILE]...\n" \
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
	IF_FEATURE_GREP_RECURSIVE( \
	"  -r           search directories\n") \
	"  -s           keep quiet about unreadable files\n" \
	"  -a, -z       treat binary files as text; lines end in NUL\n" \
	IF_FEATURE_GREP_GNU_OPTIONS( \
	"  -G, -NUM     basic regexes; as -C NUM\n" \
	"  -I, -V       skip binary files; print the version\n") \
	IF_FEATURE_GREP_LAYOUT( \
	"  -b, -T, -Z   add byte offsets; align with a tab; end names in NUL\n") \
	IF_FEATURE_GREP_FILE_CHOICE( \
	"  -R           as -r, and follow all symlinks\n" \
	"  -d, -D HOW   read, skip or recurse directories; read or skip devices\n") \
	IF_FEATURE_LONG_OPTIONS( \
	IF_FEATURE_GREP_FILE_CHOICE( \
	"  --include=GLOB, --exclude=GLOB, --exclude-dir=GLOB, --exclude-from=FILE\n") \
	IF_FEATURE_GREP_COLOR( \
	"  --color[=auto|always|never]\n") \
	IF_FEATURE_GREP_GNU_OPTIONS( \
	"  --binary-files=binary|text|without-match, --no-ignore-case\n") \
	IF_FEATURE_GREP_LAYOUT( \
	"  --label=NAME, --line-buffered, --group-separator=TEXT, --no-group-separator\n")))
// clang-format on

#endif
