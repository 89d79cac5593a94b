/* The shell's wildcards, without libc's fnmatch and the locale code that it brings. */
#ifndef LIBBB_TEXT_GLOB_H
#define LIBBB_TEXT_GLOB_H

#include "libbb/base/text.h"

/*
 * Does all of name match? Known: * ? [...] [!...] [^...] and \. A slash or a leading dot is an
 * ordinary character. Costs at most the product of the two lengths, if every [ is closed.
 */
bool glob_matches(struct text glob, struct text name);

#endif
