/* The wrapper's back end over libc's regcomp. It takes the tree of the built-in parser. */
#ifndef LIBBB_REGEX_LIBC_H
#define LIBBB_REGEX_LIBC_H

#include "libbb/regex/tree.h"

struct libc_regex;

/* Returns NULL, or why libc cannot take the regex. Keeps no pointer into the tree or the pattern. */
const char *libc_regex_compile(struct libc_regex **compiled, const struct tree *tree, struct text pattern);

/*
 * As regex_search, but a search from above 0 has to go on in the text of the search before it.
 * Dies on text that libc cannot read as this regex needs.
 */
bool libc_regex_search(struct libc_regex *regex, struct text text, size_t from, struct span *spans,
                       unsigned count);

#endif
