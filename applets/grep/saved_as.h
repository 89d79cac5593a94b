/* The ways of saving a -f list that make its patterns miss, unless the input is saved the same way. */
#ifndef APPLETS_GREP_SAVED_AS_H
#define APPLETS_GREP_SAVED_AS_H

#include "libbb/base/text.h"

enum saved_as {
	SAVED_AS_UTF16,
	SAVED_WITH_BOM,
	SAVED_WITH_CRLF,
	WAYS_OF_SAVING,
};

/* For each way, the borrowed name of a list that is saved so and has had no warning; or NULL. */
struct odd_lists {
	const char *names[WAYS_OF_SAVING];
};

void note_list(struct odd_lists *lists, const char *name, struct text text);

/* Warn of each way in which a list is saved and this input is not. */
void warn_of_lists(struct odd_lists *lists, const char *input_name, struct text first_line);

#endif
