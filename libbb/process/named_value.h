/*
 * Values from the command line, which a script or a regex spells as \V{NAME}. The spelling is all
 * that a parser reads, so no byte of a value can be taken for syntax. They last until the program ends.
 */
#ifndef LIBBB_PROCESS_NAMED_VALUE_H
#define LIBBB_PROCESS_NAMED_VALUE_H

#include "libbb/base/text.h"

struct named_value {
	const char *spelling;
	const char *text;
	const struct named_value *earlier;
};

/* NAME=VALUE, which is borrowed; or NAME, for that variable. It hides an earlier one of the name. */
void add_named_value(const char *setting);

/* The longest non-empty value that the text starts with, or NULL. */
const struct named_value *value_at(struct text text);

/* The head of the list of all named values, or NULL. */
const struct named_value *latest_named_value(void);

/* Remove a value's spelling from the front of the text. NULL if none stands there. */
const struct named_value *take_named_value(struct text *rest);

/* Once there is a value, any \V{ is meant as one. What is wrong with one at the front; or NULL. */
const char *misplaced_value(struct text rest);

#endif
