/* The patterns of grep as they are gathered, and where each came from. */
#ifndef APPLETS_GREP_PATTERNS_H
#define APPLETS_GREP_PATTERNS_H

#include "applets/grep/saved_as.h"
#include "libbb/text/buffer.h"

/* All zeros has had no -e or -f. It borrows the names of files; what it owns is left to the exit. */
struct patterns {
	struct buffer text;    /* each ends in a newline */
	struct buffer origins; /* an entry for each call of add_patterns */
	struct odd_lists odd_lists;
};

/* The value is patterns, or the name of a file of them. */
void add_patterns(struct patterns *patterns, const char *value, bool is_file);

/* Is there one at least, and is each empty? */
bool are_all_empty(const struct patterns *patterns);

/* If any are bad, tell of each, with its file and line, and die. The flags are a regex's. */
void check_patterns(const struct patterns *patterns, unsigned flags);

#endif
