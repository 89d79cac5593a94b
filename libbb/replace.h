/*
 * Replacing a file's text so that, whatever fails and whenever, its name holds the whole old text
 * or the whole new text. Any failure ends the program with a message, and leaves no litter.
 */
#ifndef LIBBB_REPLACE_H
#define LIBBB_REPLACE_H

#include "libbb/output.h"
#include "libbb/replace/temp.h"

/* All zeros to begin with; then good for one file after another. */
struct replacement {
	struct output output; /* the new text goes here */
	struct temp_file temp;
	off_t same_len; /* until is_started, the new text is this much of the old */
	bool is_started;
	bool is_elsewhere; /* the temporary file is not in the file's folder */
	struct original original;
};

/* The original's path and descriptor are borrowed until replace_commit returns. */
void replace_begin(struct replacement *replacement, const struct original *original, bool wants_backup);

/* Put the new text in place. If backup is not NULL, the old text stays under that name. */
void replace_commit(struct replacement *replacement, const char *backup);

#endif
