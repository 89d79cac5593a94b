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
	struct named_value *earlier;
	/* The rest is for the applet, and starts as zeros. */
	const struct named_value *json_form;
	bool is_implied; /* the script need not use it */
	bool is_private; /* no name from the input reaches it, unless that names a variable on offer */
	bool is_unset;   /* it stands for a variable that is not set */
};

/* If set, any \V{ is meant as a value, even while there is none. */
extern bool expects_values;

/* The text is borrowed. The value hides an earlier one of the name. */
struct named_value *add_named_value(struct text name, const char *text);

/* The value of exactly this name, or NULL. */
struct named_value *named_value(struct text name);

/* The longest non-empty value that the text starts with, or NULL. */
const struct named_value *value_at(struct text text);

/* The head of the list of all named values, or NULL. */
const struct named_value *latest_named_value(void);

/* Remove a value's spelling from the front of the text. NULL if none stands there. */
const struct named_value *take_named_value(struct text *rest);

/* Once there is a value, any \V{ is meant as one. What is wrong with one at the front; or NULL. */
const char *misplaced_value(struct text rest);

#endif
