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

#if ENABLE_FEATURE_SED_IN_PLACE || ENABLE_FEATURE_SED_ARG
#define BEFORE_LONGER_OPTIONS NEXT_LINE
#else
#define BEFORE_LONGER_OPTIONS
#endif

/* The usage, which also follows a bad option, has each word that a script may search the help for. */
#define SED_OPTIONS \
	"[-n]" IF_FEATURE_SED_EXTENDED(" [-E|-r]") IF_FEATURE_REGEX_PERL(" [-P]") \
	IF_FEATURE_SED_GNU_OPTIONS(" [-b] [-s] [-u] [-z] [-l N]") \
	IF_FEATURE_SED_COMPAT_OPTIONS(" [-a] [-g]") IF_FEATURE_SED_TEXT_MODE(" [-T]") \
	IF_FEATURE_SED_COPY(" [-c]") BEFORE_LONGER_OPTIONS \
	IF_FEATURE_SED_IN_PLACE(" [-i[SUFFIX]" \
	IF_FEATURE_LONG_OPTIONS("|--in-place] [--follow-symlinks") "]") \
	IF_FEATURE_SED_ARG(" [--arg NAME[=VALUE]]")

/* bash-completion takes the first long option of each line. */
#define SED_USAGE \
	SED_OPTIONS NEXT_LINE \
	" {SCRIPT | -e SCRIPT | -f FILE}... [FILE]..." IF_LIKE_GNU(" (as in GNU sed)") "\n" \
	LONG_HELP( \
	"Edit each FILE, or standard input, line by line.\n\n" \
	"  -e" AND_LONG("expression=TEXT") "\tadd to the commands\n" \
	"  -f" AND_LONG("file=FILE") "\tadd the commands in a file\n" \
	"  -n" AND_LONG("quiet") "\t\tprint only what the script asks for\n" \
	IF_FEATURE_SED_EXTENDED( \
	"  -E" AND_LONG("regexp-extended") "\tor -r: use extended regular expressions\n") \
	IF_FEATURE_REGEX_PERL( \
	"  -P" AND_LONG("perl-regexp") "\tuse Perl's regexes\n") \
	IF_FEATURE_SED_IN_PLACE( \
	"  -i" AND_LONG("in-place[=EXT]") "\tedit the files in place; with EXT, keep a backup\n") \
	IF_FEATURE_SED_COPY( \
	"  -c" AND_LONG("copy") "\t\twith -i, write into the same file, so that links survive\n") \
	IF_FEATURE_SED_GNU_OPTIONS( \
	"  -s" AND_LONG("separate") "\ttreat the files as separate inputs\n" \
	"  -z" AND_LONG("null-data") "\tlines end in NUL\n" \
	"  -u" AND_LONG("unbuffered") "\twrite each line at once, and read no more than is needed\n" \
	"  -l" AND_LONG("line-length=N") "\tfold the output of l at N columns\n" \
	"  -b" AND_LONG("binary") "\t\tpass every byte to the script (the default)\n") \
	IF_FEATURE_SED_TEXT_MODE( \
	"  -T" AND_LONG("textmode") "\thide the CR of CRLF from the script, and write it back\n") \
	IF_FEATURE_SED_COMPAT_OPTIONS( \
	"  -a\t\t\tcreate a w file only when it is first written\n" \
	"  -g\t\t\tgive every s command the g flag\n") \
	IF_FEATURE_LONG_OPTIONS( \
	"  --silent\t\tas -n\n" \
	IF_FEATURE_SED_GNU_OPTIONS( \
	"  --zero-terminated\tas -z\n" \
	"  --posix\t\tturn off the extensions\n" \
	"  --sandbox\t\trefuse the e, r and w commands\n") \
	IF_FEATURE_SED_ARG( \
	"  --arg=NAME[=VALUE]\tlet \\V{NAME} be VALUE, or that variable, as plain text\n") \
	IF_FEATURE_SED_ARG_FILE( \
	"  --arg-file=NAME=FILE\tthe same, from a file\n") \
	IF_FEATURE_SED_ARG_ENV( \
	"  --arg-env=PREFIX\toffer each variable whose name starts with PREFIX\n") \
	IF_FEATURE_SED_IF( \
	"  --if=NAME[=TEXT]\tskip the next -e or -f unless NAME has a value, or TEXT\n") \
	IF_FEATURE_SED_OR_APPEND( \
	"  --or-append=TEXT\tadd this line if the expression before it finds nothing\n") \
	IF_FEATURE_SED_OUTPUT( \
	"  --output=FILE\t\treplace FILE with the output, if all goes well\n") \
	IF_FEATURE_SED_NO_CLOBBER( \
	"  --no-clobber\t\tif that FILE exists, leave it and run nothing\n") \
	IF_FEATURE_SED_EXEC_PROGRAM( \
	"  --exec PROGRAM...\tthen become that program\n") \
	IF_FEATURE_SED_NEEDS( \
	"  --needs\t\trun nothing; print the Kconfig symbols that are needed\n") \
	IF_FEATURE_SED_DEBUG( \
	"  --debug\t\tshow the program and each step\n") \
	IF_FEATURE_SED_IN_PLACE( \
	"  --follow-symlinks\twith -i, edit the file that a symlink leads to\n") \
	IF_FEATURE_SED_NO_SYNC( \
	"  --no-sync\t\tdo not wait for the disk\n") \
	IF_FEATURE_SED_DRY_RUN( \
	"  --dry-run\t\tchange nothing, and print the edit as a diff\n") \
	IF_FEATURE_SED_MUST_CHANGE( \
	"  --must-change\t\texit with 3 if a file stays the same\n") \
	IF_FEATURE_SED_MUST_MATCH( \
	"  --must-match[=all]\texit with 3 if an s, or any regex, finds nothing\n") \
	IF_FEATURE_SED_KEEP_UNCHANGED( \
	"  --keep-unchanged\tdo not rewrite a file that stays the same\n") \
	"  --help\n  --version\n") \
	"\nCommands: { } # : = a b c d D g G h H i l n N p P q r s t w x y" \
	IF_FEATURE_SED_GNU_COMMANDS(" F Q R T v W z") IF_FEATURE_SED_EXEC(" e") "\n")

#define BSDSED_USAGE \
	"[-alnu" IF_FEATURE_SED_EXTENDED("Er") "]" IF_FEATURE_SED_IN_PLACE(" [-i EXT | -I EXT]") NEXT_LINE \
	" {SCRIPT | -e SCRIPT | -f FILE}... [FILE]...\n" \
	LONG_HELP( \
	"Run a script written for the sed of FreeBSD or macOS.\n\n" \
	HELP_SCRIPT HELP_EXTENDED HELP_LATE_FILES \
	"  -l, -u       write each line at once\n" \
	IF_FEATURE_SED_IN_PLACE( \
	"  -i EXT       edit the files in place; unless EXT is '', keep a backup\n" \
	"  -I EXT       the same, but line numbers, ranges and $ span the files\n"))

#define PSED_USAGE \
	"[-an] {SCRIPT | -e SCRIPT | -f FILE}... [FILE]...\n" \
	LONG_HELP( \
	"Run a script written for Perl's psed.\n" \
	"PSEDEXTBRE enables any of \\< \\> \\w \\W \\y \\B.\n\n" \
	HELP_SCRIPT HELP_LATE_FILES)

#define PLAN9_SED_USAGE \
	"[-gnu] {SCRIPT | -e SCRIPT | -f FILE}... [FILE]...\n" \
	LONG_HELP( \
	"Run a script written for Plan 9's sed.\n\n" \
	HELP_SCRIPT HELP_GLOBAL HELP_UNBUFFERED)
// clang-format on

#endif
