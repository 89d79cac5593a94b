/* The entry points of the seds, and their help and version, which tell just what this build has. */
#ifndef APPLETS_SED_USAGE_H
#define APPLETS_SED_USAGE_H

int sed_main(char **argv);
int bsdsed_main(char **argv);
int psed_main(char **argv);
int plan9_sed_main(char **argv);

/*
 * Scripts search the help and the version for "GNU sed" before they use its extensions, so only a
 * build that has them says those words. It may lack e, as GNU sed does under --sandbox.
 */
#if ENABLE_FEATURE_LONG_OPTIONS && ENABLE_FEATURE_REGEX_GNU && ENABLE_FEATURE_SED_EXTENDED && \
	ENABLE_FEATURE_SED_IN_PLACE && ENABLE_FEATURE_SED_GNU_OPTIONS &&                      \
	ENABLE_FEATURE_SED_GNU_COMMANDS && ENABLE_FEATURE_SED_GNU_ADDRESSES &&                \
	ENABLE_FEATURE_SED_REGEX_FLAGS && ENABLE_FEATURE_SED_ESCAPES && ENABLE_FEATURE_SED_CASE_CONVERSION
#define IF_LIKE_GNU(text) text
#else
#define IF_LIKE_GNU(text)
#endif

// clang-format off
/*
 * Scripts search line 1 for "sed (GNU sed)", and take its fourth word, its last word or its first number as
 * GNU's version.
 */
#define SED_VERSION \
	IF_LIKE_GNU("sedbox-as-sed (GNU sed) 4.9\n") \
	"sed (sedbox) " SEDBOX_VERSION IF_LIKE_GNU(", compatible with GNU sed 4.9") "\n"

#define HELP_SCRIPT \
	"  -e SCRIPT    add SCRIPT to the commands\n" \
	"  -f FILE      add the commands in FILE\n" \
	"  -n           print only what the script asks for\n"
#define HELP_EXTENDED IF_FEATURE_SED_EXTENDED( \
	"  -E, -r       use extended regular expressions\n")
#define HELP_LATE_FILES \
	"  -a           create a w file only when it is first written\n"
#define HELP_GLOBAL \
	"  -g           give every s command the g flag\n"
#define HELP_UNBUFFERED \
	"  -u           write each line at once, and read no more than is needed\n"

/* Without the long help, each option is a word of the synopsis, where a script can search for it. */
#if ENABLE_FEATURE_VERBOSE_USAGE
#define SED_OPTIONS "[OPTION]..."
#define SED_SUMMARY "\nEdit each FILE, or standard input, line by line" IF_LIKE_GNU(", as GNU sed does") "."
#else
#define SED_OPTIONS \
	"[-n]" IF_FEATURE_SED_EXTENDED(" [-E|-r]") \
	IF_FEATURE_SED_GNU_OPTIONS(" [-b] [-s] [-u] [-z] [-l N]") \
	IF_FEATURE_SED_COMPAT_OPTIONS(" [-a] [-g]") IF_FEATURE_SED_TEXT_MODE(" [-T]") \
	IF_FEATURE_SED_COPY(" [-c]") \
	IF_FEATURE_SED_IN_PLACE(" [-i[SUFFIX]" \
	IF_FEATURE_LONG_OPTIONS("|--in-place] [--follow-symlinks") "]") \
	IF_FEATURE_SED_ARG(" [--arg NAME[=VALUE]]")
#define SED_SUMMARY IF_LIKE_GNU(" (as in GNU sed)")
#endif

#define SED_USAGE \
	SED_OPTIONS " {SCRIPT | -e SCRIPT | -f FILE}... [FILE]..." SED_SUMMARY "\n" \
	IF_FEATURE_VERBOSE_USAGE( \
	"\n" HELP_SCRIPT \
	HELP_EXTENDED \
	IF_FEATURE_SED_IN_PLACE( \
	"  -i[SUFFIX]   edit the files in place; with SUFFIX, keep a backup\n") \
	IF_FEATURE_SED_COPY( \
	"  -c           with -i, write into the same file, so that its links survive\n") \
	IF_FEATURE_SED_GNU_OPTIONS( \
	"  -s           treat the files as separate inputs\n" \
	"  -z           lines end in NUL\n" \
	HELP_UNBUFFERED \
	"  -l N         fold the output of l at N columns\n" \
	"  -b           pass every byte to the script (the default)\n") \
	IF_FEATURE_SED_TEXT_MODE( \
	"  -T           hide the CR of CRLF from the script, and write it back\n") \
	IF_FEATURE_SED_COMPAT_OPTIONS(HELP_LATE_FILES HELP_GLOBAL) \
	IF_FEATURE_LONG_OPTIONS( \
	IF_FEATURE_SED_GNU_OPTIONS( \
	"  --posix      turn off GNU's extensions\n" \
	"  --sandbox    refuse the e, r and w commands\n") \
	IF_FEATURE_SED_ARG( \
	"  --arg NAME[=VALUE]\n" \
	"               let \\V{NAME} stand for VALUE, or the variable NAME, as plain text\n") \
	IF_FEATURE_SED_NEEDS( \
	"  --needs      run nothing; print the Kconfig symbols that the rest needs\n") \
	IF_FEATURE_SED_DEBUG( \
	"  --debug      show the program and each step\n") \
	IF_FEATURE_SED_IN_PLACE( \
	"  --follow-symlinks\n" \
	"               with -i, edit the file that a symlink leads to\n") \
	IF_FEATURE_SED_NO_SYNC( \
	"  --no-sync    with -i, do not wait for the disk\n") \
	IF_FEATURE_SED_DRY_RUN( \
	"  --dry-run    with -i, change nothing and print the edit as a diff\n") \
	IF_FEATURE_SED_MUST_CHANGE( \
	"  --must-change\n" \
	"               with -i, name each file that stays the same, and exit with 3\n") \
	IF_FEATURE_SED_MUST_MATCH( \
	"  --must-match name each s that replaces nothing, and exit with 3;\n" \
	"               with -i, leave such a file as it was\n") \
	IF_FEATURE_SED_KEEP_UNCHANGED( \
	"  --keep-unchanged\n" \
	"               with -i, do not rewrite a file that stays the same\n") \
	"  --help, --version\n" \
	"\nLong forms: --expression= --file= --quiet" \
	IF_FEATURE_SED_EXTENDED(" --regexp-extended") IF_FEATURE_SED_IN_PLACE(" --in-place[=]") \
	IF_FEATURE_SED_GNU_OPTIONS("\n  --separate --null-data --unbuffered --line-length= --binary") \
	IF_FEATURE_SED_TEXT_MODE(" --textmode") IF_FEATURE_SED_COPY(" --copy") "\n") \
	"\nCommands: { } # : = a b c d D g G h H i l n N p P q r s t w x y" \
	IF_FEATURE_SED_GNU_COMMANDS(" F Q R T v W z") IF_FEATURE_SED_EXEC(" e") "\n")

#define BSDSED_USAGE \
	"[-alnu" IF_FEATURE_SED_EXTENDED("Er") "]" IF_FEATURE_SED_IN_PLACE(" [-i EXT | -I EXT]") \
	" {SCRIPT | -e SCRIPT | -f FILE}... [FILE]...\n" \
	IF_FEATURE_VERBOSE_USAGE( \
	"Run a script written for the sed of FreeBSD or macOS.\n\n" \
	HELP_SCRIPT HELP_EXTENDED HELP_LATE_FILES \
	"  -l, -u       write each line at once\n" \
	IF_FEATURE_SED_IN_PLACE( \
	"  -i EXT       edit the files in place; unless EXT is '', keep a backup\n" \
	"  -I EXT       the same, but line numbers, ranges and $ span the files\n"))

#define PSED_USAGE \
	"[-an] {SCRIPT | -e SCRIPT | -f FILE}... [FILE]...\n" \
	IF_FEATURE_VERBOSE_USAGE( \
	"Run a script written for Perl's psed. PSEDEXTBRE enables any of \\< \\> \\w \\W \\y \\B.\n\n" \
	HELP_SCRIPT HELP_LATE_FILES)

#define PLAN9_SED_USAGE \
	"[-gnu] {SCRIPT | -e SCRIPT | -f FILE}... [FILE]...\n" \
	IF_FEATURE_VERBOSE_USAGE( \
	"Run a script written for Plan 9's sed.\n\n" \
	HELP_SCRIPT HELP_GLOBAL HELP_UNBUFFERED)
// clang-format on

#endif
