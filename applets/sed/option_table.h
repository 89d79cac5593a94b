/* The options of sed, one to a row. Its other dialects take some of the same keys (dialects.c). */
#ifndef APPLETS_SED_OPTION_TABLE_H
#define APPLETS_SED_OPTION_TABLE_H

/* The keys of those that have only a long name, and code of their own in arguments.c. */
#define KEY_HELP "H"
#define KEY_VERSION "V"
#define KEY_KEEP "K"
#define KEY_MUST "M"
#define KEY_DRY_RUN "Y"
#define KEY_ARG "A"
#define KEY_NEEDS "W"
#define KEY_MUST_MATCH "X"
#define KEY_ARG_FILE "B"
#define KEY_OUTPUT "O"
#define KEY_EXEC "C"
#define KEY_OR_APPEND "R"
#define KEY_ARG_ENV "G"
#define KEY_IF "J"
#define KEY_NO_CLOBBER "L"

/*
 * A row has the key, the short and the long spelling as options.h has them, the traits that the option
 * sets, and the symbol that it needs:
 *
 *   ALWAYS                 every build has the option
 *   WITH(symbol)           it needs the symbol, and --needs lists that
 *   IN_GNU_WITH(symbol)    the same, but the other dialects have the option without the symbol
 *   IN_THIS_BUILD(symbol)  it needs the symbol, and --needs does not list that
 *
 * The options of a new release go after a new LATER. An abbreviation is looked up among the earlier rows
 * first, so that it keeps its meaning.
 */
// clang-format off
#define SED_OPTION_TABLE(OPTION, SHORT, LATER) \
	OPTION("n",         "n",   "quiet",           QUIET,           ALWAYS) \
	OPTION("n",         "",    "silent",          QUIET,           ALWAYS) \
	OPTION("e",         "e:",  "expression=",     0,               ALWAYS) \
	OPTION("f",         "f:",  "file=",           0,               ALWAYS) \
	OPTION("E",         "E",   "regexp-extended", EXTENDED,        IN_THIS_BUILD(FEATURE_SED_EXTENDED)) \
	SHORT("r",          "r",                      EXTENDED,        IN_THIS_BUILD(FEATURE_SED_EXTENDED)) \
	OPTION("i",         "i::", "in-place?",       IN_PLACE | SEPARATE, WITH(FEATURE_SED_IN_PLACE)) \
	IF_BSDSED(SHORT("I", "",                      IN_PLACE,        WITH(FEATURE_SED_IN_PLACE))) \
	OPTION("s",         "s",   "separate",        SEPARATE,        WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("z",         "z",   "null-data",       NULL_DATA,       WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("z",         "",    "zero-terminated", NULL_DATA,       WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("u",         "u",   "unbuffered",      UNBUFFERED,      IN_GNU_WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("l",         "l:",  "line-length=",    0,               IN_GNU_WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("b",         "b",   "binary",          0,               WITH(FEATURE_SED_GNU_OPTIONS)) \
	SHORT("a",          "a",                      LATE_FILES,      IN_GNU_WITH(FEATURE_SED_COMPAT_OPTIONS)) \
	SHORT("g",          "g",                      ALL_GLOBAL,      IN_GNU_WITH(FEATURE_SED_COMPAT_OPTIONS)) \
	OPTION("T",         "T",   "textmode",        TEXT_MODE,       WITH(FEATURE_SED_TEXT_MODE)) \
	OPTION(KEY_HELP,    "",    "help",            0,               ALWAYS) \
	OPTION(KEY_VERSION, "",    "version",         0,               ALWAYS) \
	OPTION("Q",         "",    "posix",           NO_EXTENSIONS | POSIX_RULES, WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("S",         "",    "sandbox",         SANDBOX,         WITH(FEATURE_SED_GNU_OPTIONS)) \
	OPTION("D",         "",    "debug",           DEBUG,           WITH(FEATURE_SED_DEBUG)) \
	OPTION("F",         "",    "follow-symlinks", FOLLOW_SYMLINKS, WITH(FEATURE_SED_IN_PLACE)) \
	LATER \
	OPTION("N",         "",    "no-sync",         NO_SYNC,         WITH(FEATURE_SED_IN_PLACE)) \
	OPTION(KEY_KEEP,    "",    "keep-unchanged",  KEEP_UNCHANGED,  WITH(FEATURE_SED_IN_PLACE)) \
	OPTION(KEY_MUST,    "",    "must-change",     MUST_CHANGE,     WITH(FEATURE_SED_MUST_CHANGE)) \
	OPTION(KEY_DRY_RUN, "",    "dry-run",         DRY_RUN,         WITH(FEATURE_SED_DRY_RUN)) \
	LATER \
	OPTION(KEY_MUST_MATCH, "", "must-match?",     MUST_MATCH,      WITH(FEATURE_SED_MUST_MATCH)) \
	OPTION(KEY_ARG,     "",    "arg=",            0,               WITH(FEATURE_SED_ARG)) \
	OPTION("c",         "c",   "copy",            COPY,            WITH(FEATURE_SED_COPY)) \
	OPTION(KEY_NEEDS,   "",    "needs",           LISTS_NEEDS,     IN_THIS_BUILD(FEATURE_SED_NEEDS)) \
	LATER \
	OPTION(KEY_ARG_FILE, "",   "arg-file=",       0,               WITH(FEATURE_SED_ARG_FILE)) \
	OPTION(KEY_OUTPUT,  "",    "output=",         OUTPUT,          WITH(FEATURE_SED_OUTPUT)) \
	OPTION(KEY_EXEC,    "",    "exec=",           0,               WITH(FEATURE_SED_EXEC_PROGRAM)) \
	OPTION(KEY_OR_APPEND, "",  "or-append=",      OR_APPEND,       WITH(FEATURE_SED_OR_APPEND)) \
	OPTION("P",         "P",   "perl-regexp",     PERL_REGEXES,    WITH(FEATURE_REGEX_PERL)) \
	LATER \
	OPTION(KEY_ARG_ENV, "",    "arg-env=",        0,               WITH(FEATURE_SED_ARG_ENV)) \
	OPTION(KEY_IF,      "",    "if=",             0,               WITH(FEATURE_SED_IF)) \
	OPTION(KEY_NO_CLOBBER, "", "no-clobber",      NO_CLOBBER,      WITH(FEATURE_SED_NO_CLOBBER))

/* The long options that BusyBox's sed has. */
#define SED_BUSYBOX_LONG_OPTIONS \
	"n" "quiet\0" "n" "silent\0" "e" "expression=\0" "f" "file=\0" "E" "regexp-extended\0" \
	"i" "in-place?\0" KEY_HELP "help\0" KEY_VERSION "version\0"
// clang-format on

#define HAS_LETTER(letter) (sizeof(letter) > sizeof(""))
#define SHORT_OF(key, letter, ...) letter
#define SED_SHORT_OPTIONS SED_OPTION_TABLE(SHORT_OF, SHORT_OF, )

#endif
