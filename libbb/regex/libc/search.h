/* The wrapper's back end over libc's regcomp. It takes the tree of the built-in parser. */
#ifndef LIBBB_REGEX_LIBC_SEARCH_H
#define LIBBB_REGEX_LIBC_SEARCH_H

#include "libbb/regex/syntax/tree.h"

struct libc_regex;

/* Refuses what libc cannot take. Keeps no pointer into the tree or the pattern. */
struct libc_regex *libc_regex_compile(const struct tree *tree, struct text pattern);

/*
 * As regex_search, but a search from above 0 has to go on in the text of the search before it.
 * Dies on text that libc cannot read as this regex needs.
 */
bool libc_regex_search(struct libc_regex *regex, struct text text, size_t from, struct span *spans,
                       unsigned count);

#endif
