/*
 * Command-line options, as getopt_long reads them: short ones in clusters, long ones abbreviated,
 * and both among the operands. All strings are borrowed from argv, which is rearranged.
 */
#ifndef LIBBB_PROCESS_OPTIONS_H
#define LIBBB_PROCESS_OPTIONS_H

#include "libbb/base/text.h"

/*
 * A row that parts the long options. Those after it count only if none before it begins with the
 * word, so that adding one does not make a working abbreviation ambiguous.
 */
#define LATER_OPTIONS "-\0"

/* Without FEATURE_LONG_OPTIONS, the BusyBox dialect still has those that BusyBox has. */
#define HAS_LONG_OPTIONS (ENABLE_FEATURE_LONG_OPTIONS || ENABLE_BUSYBOX_DIALECT)

struct options {
	/* The letters, or NULL for none. "x:" takes a value; "x::" takes one only if it is attached. */
	const char *shorts;
	/*
	 * Rows of key, name and "\0"; the name ends in "=" if it takes a value and in "?" if it may.
	 * The key is what next_option returns: the short letter, or a byte no letter uses.
	 * An applet that has no long options leaves this NULL.
	 */
	const char *longs;
	bool stop_at_operand; /* POSIX order: all that follows an operand is an operand */
	char last_key;        /* the option that takes all the remaining words, or 0 */
	char **operands;      /* the caller points this at argv + 1; ends in NULL when done */
	size_t operand_count;
	size_t next_word;    /* index in operands of the next word to read */
	const char *word;    /* that holds the option just returned */
	const char *cluster; /* the rest of a word of short options */
	const char *value;   /* of the option just returned, or NULL */
};

/*
 * The key of the next option, or 0 when there are no more. Dies on a bad one, with the usage.
 *
 * With DEBUG_OPTIONS, and SEDBOX_SHOW_OPTIONS in the environment, it reads them all and ends the program.
 * Each goes to standard error as the index of its last word, a space, the key, "=" and the value if it has
 * one, and NUL. The key of an operand is a space.
 */
int next_option(struct options *options);

#endif
