/*
 * How one run of sed behaves. A dialect and the options both come down to a set of traits, each a
 * departure from plain GNU sed, which the one parser and the one executor consult.
 */
#ifndef APPLETS_SED_SETTINGS_H
#define APPLETS_SED_SETTINGS_H

#include "libbb/base/text.h"

enum trait {
	/* Options. */
	QUIET = 1 << 0,
	EXTENDED = 1 << 1,
	SEPARATE = 1 << 2,
	IN_PLACE = 1 << 3,
	FOLLOW_SYMLINKS = 1 << 4,
	NULL_DATA = 1 << 5,
	UNBUFFERED = 1 << 6,
	SANDBOX = 1 << 7,
	DEBUG = 1 << 8,
	TEXT_MODE = 1 << 9,
	LATE_FILES = 1 << 10, /* a w file is created when first written */
	ALL_GLOBAL = 1 << 11, /* every s has the g flag */

	/* POSIX where GNU contradicts it: a last N does not print, and [\t] is two characters. */
	POSIX_RULES = 1 << 12,
	NO_EXTENSIONS = 1 << 13,

	/* Every dialect but GNU's: few escapes, no s///2g, and an escaped delimiter is literal. */
	TRADITIONAL = 1 << 14,
	BSD_RULES = 1 << 15,
	PSED_RULES = 1 << 16,
	PLAN9_RULES = 1 << 17,

	/* Options of -i. */
	NO_SYNC = 1 << 18,
	KEEP_UNCHANGED = 1 << 19,
	MUST_CHANGE = 1 << 20,
	DRY_RUN = 1 << 21,

	/* Beside all of GNU's features, what BusyBox tolerates and musl's escapes. */
	BUSYBOX_RULES = 1 << 22,

	MUST_MATCH = 1 << 23,
	COPY = 1 << 24, /* -i writes the new text back into the file */
	LISTS_NEEDS = 1 << 25,
	MUST_SELECT = 1 << 26, /* --must-match=all */
	OUTPUT = 1 << 27,
	OR_APPEND = 1 << 28,
	PERL_REGEXES = 1 << 29,
};

#define PSED_BUILT (ENABLE_PSED || ENABLE_S2P)
#define DIALECTS_BUILT (ENABLE_BSDSED || PSED_BUILT || ENABLE_PLAN9_SED)
#define GNU_OPTION_TRAITS (SEPARATE | NULL_DATA | UNBUFFERED | SANDBOX | POSIX_RULES | NO_EXTENSIONS)

/* The traits that some option or applet of this build can set. */
// clang-format off
#define TRAITS_BUILT (QUIET \
	IF_FEATURE_SED_EXTENDED(| EXTENDED) \
	IF_FEATURE_SED_IN_PLACE(| IN_PLACE | SEPARATE | FOLLOW_SYMLINKS) \
	IF_FEATURE_SED_NO_SYNC(| NO_SYNC) \
	IF_FEATURE_SED_KEEP_UNCHANGED(| KEEP_UNCHANGED) \
	IF_FEATURE_SED_MUST_CHANGE(| MUST_CHANGE) \
	IF_FEATURE_SED_DRY_RUN(| DRY_RUN) \
	IF_FEATURE_SED_MUST_MATCH(| MUST_MATCH | MUST_SELECT) \
	IF_FEATURE_SED_OUTPUT(| OUTPUT) \
	IF_FEATURE_SED_OR_APPEND(| OR_APPEND) \
	IF_FEATURE_REGEX_PERL(| PERL_REGEXES) \
	IF_FEATURE_SED_COPY(| COPY) \
	IF_FEATURE_SED_NEEDS(| LISTS_NEEDS) \
	IF_FEATURE_SED_GNU_OPTIONS(| GNU_OPTION_TRAITS) \
	IF_FEATURE_SED_DEBUG(| DEBUG) \
	IF_FEATURE_SED_TEXT_MODE(| TEXT_MODE) \
	IF_FEATURE_SED_COMPAT_OPTIONS(| LATE_FILES | ALL_GLOBAL) \
	IF_BUSYBOX_DIALECT(| BUSYBOX_RULES) \
	IF_BSDSED(| BSD_RULES | LATE_FILES | UNBUFFERED) \
	IF_PLAN9_SED(| PLAN9_RULES | ALL_GLOBAL | UNBUFFERED) \
	| (PSED_BUILT ? PSED_RULES | LATE_FILES : 0) \
	| (DIALECTS_BUILT ? TRADITIONAL | POSIX_RULES | NO_EXTENSIONS : 0))
// clang-format on

/* An --or-append. */
struct fallback {
	size_t piece;      /* the index of its expression among the pieces of the script */
	const char *text;  /* as given, until the parser has put in the named values */
	size_t first, end; /* the commands of the expression, once the script is parsed */
	struct fallback *next;
};

struct settings {
	unsigned traits;
	const char *regex_operators;         /* as in struct regex_source */
	const char *backup_suffix;           /* or NULL */
	uint64_t list_width;                 /* where l folds; 0 for never */
	char **files;                        /* ends in NULL */
	bool hints_at_bsd;                   /* the command line was -i '' with no -e or -f */
	const char *loose_suffix;            /* a word like .bak after a bare -i; or NULL */
	const char *output;                  /* of --output */
	char **program;                      /* of --exec, with its arguments; or NULL */
	struct fallback *fallbacks;          /* in their order */
	const struct readers *value_readers; /* private to values.c */
};

/* Is any of these traits set? The code for a trait that is not built folds away. */
static ALWAYS_INLINE bool has(const struct settings *settings, unsigned traits)
{
	return settings->traits & traits & TRAITS_BUILT;
}

/* Is no trait set but these? */
static ALWAYS_INLINE bool has_only(const struct settings *settings, unsigned traits)
{
	return !(settings->traits & ~traits);
}

static ALWAYS_INLINE char line_delimiter(const struct settings *settings)
{
	return has(settings, NULL_DATA) ? '\0' : '\n';
}

#endif
