/* The wrapper's back end over libc's regcomp. Each function is as its namesake in regex.h. */
#ifndef LIBBB_REGEX_LIBC_H
#define LIBBB_REGEX_LIBC_H

#include "libbb/regex.h"

struct libc_regex;

struct libc_regex *libc_regex_compile(const struct regex_source *source, const char **error);
unsigned libc_regex_group_count(const struct libc_regex *regex);
bool libc_regex_search(struct libc_regex *regex, struct text text, size_t from, struct span *spans,
                       unsigned count);

#endif
