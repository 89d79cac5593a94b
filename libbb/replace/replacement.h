/* The state of one replacement, which replace.h and the steps behind it share. */
#ifndef LIBBB_REPLACE_REPLACEMENT_H
#define LIBBB_REPLACE_REPLACEMENT_H

#include <signal.h>

#include "libbb/io/output.h"
#include "libbb/replace/backup.h"

/* All zeros to begin with; then good for one file after another. */
struct replacement {
	struct output output; /* the new text goes here */
	bool skips_sync;      /* setting: as atomic as ever, but a power cut can lose the file */
	bool keeps_unchanged; /* setting: a file whose text stays the same is not written */
	bool is_started;
	bool is_elsewhere; /* the temporary file is not in the file's directory */
	struct temp_file temp;
	struct backup backup;
	struct buffer dropped; /* the metadata that the new file lacks */
	off_t same_len;        /* until is_started, the new text is this much of the old */
	struct original original;
	sigset_t signal_mask;
	bool writes_back;   /* setting: the new text is copied into the old file, and not renamed */
	bool may_wait;      /* setting: the file may be replaced later, with others; see replace_expect */
	const char *advice; /* setting: ends the message where only writes_back would have helped */
};

static ALWAYS_INLINE bool writes_back(const struct replacement *replacement)
{
	return ENABLE_FEATURE_SED_COPY && replacement->writes_back;
}

static ALWAYS_INLINE bool spares_unchanged(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_COMPARE && replacement->keeps_unchanged;
}

/* Where such files are kept: is the new text the old one? It is sure after replace_prepare. */
static ALWAYS_INLINE bool is_unchanged(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_COMPARE && !replacement->is_started;
}

#endif
