/* A table of names, for labels and files. A look-up takes a step for each fourfold of its size. */
#ifndef APPLETS_SED_PARSE_NAMES_H
#define APPLETS_SED_PARSE_NAMES_H

#include "libbb/base/text.h"

struct name {
	struct name *children[4];
	struct text text;
	union {
		size_t label; /* one more than the index of its command */
		struct file *file;
	};
};

/* The entry for text, which is borrowed for good; a new one is zero. An empty table is NULL. */
struct name *find_name(struct name **table, struct text text);

#endif
