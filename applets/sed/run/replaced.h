/* The text that s makes, apart from the spaces and from what its flags do afterwards. */
#ifndef APPLETS_SED_RUN_REPLACED_H
#define APPLETS_SED_RUN_REPLACED_H

#include "applets/sed/program.h"

#define NOT_REPLACED SIZE_MAX

/*
 * Append the text up to the end of its last replacement, with the matches replaced,
 * and return that offset. If there is nothing to replace, append nothing.
 */
size_t append_replaced(struct buffer *result, const struct substitution *s, struct regex *regex,
                       struct text text, struct span *spans, unsigned span_count);

#endif
