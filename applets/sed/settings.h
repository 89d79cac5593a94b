/* How one run of sed behaves: its traits, and the values of its options. */
#ifndef APPLETS_SED_SETTINGS_H
#define APPLETS_SED_SETTINGS_H

#include "applets/sed/traits.h"
#include "libbb/text/buffer.h"

/* An --or-append. */
struct or_append {
	size_t piece;      /* the index of its expression among the pieces of the script */
	const char *text;  /* as given, until the parser has put in the named values */
	size_t first, end; /* the commands of the expression, once the script is parsed */
	struct or_append *next;
};

struct settings {
	trait_set traits;
	const char *regex_operators;         /* as in struct regex_source */
	const char *backup_suffix;           /* or NULL */
	size_t list_width;                   /* where l folds; 0 for never */
	char **files;                        /* ends in NULL */
	bool hints_at_bsd;                   /* the command line was -i '' with no -e or -f */
	bool must_match_all;                 /* --must-match=all */
	const char *loose_suffix;            /* a word like .bak after a bare -i; or NULL */
	const char *output;                  /* of --output */
	char **program;                      /* of --exec, with its arguments; or NULL */
	struct or_append *or_appends;        /* in their order */
	const struct readers *value_readers; /* private to secrets.c */
	struct condition *conditions;        /* private to conditions.c */
	struct buffer prefixes;              /* of --arg-env, as pointers */
	bool output_exists;                  /* under --no-clobber */
};

/* Is any of these traits set? The code for a trait that is not built folds away. */
static ALWAYS_INLINE bool has(const struct settings *settings, trait_set traits)
{
	return settings->traits & traits & TRAITS_BUILT;
}

/* Is no trait set but these? */
static ALWAYS_INLINE bool has_only(const struct settings *settings, trait_set traits)
{
	return !(settings->traits & ~traits);
}

/* Has --no-clobber found its file? The script is then only checked, and needs no values. */
static ALWAYS_INLINE bool keeps_output(const struct settings *settings)
{
	return has(settings, NO_CLOBBER) && settings->output_exists;
}

static ALWAYS_INLINE char line_delimiter(const struct settings *settings)
{
	return has(settings, NULL_DATA) ? '\0' : '\n';
}

#endif
