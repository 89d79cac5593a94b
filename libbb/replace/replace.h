/*
 * Replacing a file's text so that, whatever fails and whenever, one whole copy of it has a name. Any
 * failure ends the program with a message, and leaves no file that is not needed for recovery.
 */
#ifndef LIBBB_REPLACE_REPLACE_H
#define LIBBB_REPLACE_REPLACE_H

#include <signal.h>
#include <sys/stat.h>

#include "libbb/io/output.h"

/* A regular file. It is open for reading until the new one is ready, and closed for the rename. */
struct original {
	const char *path;
	int fd;
	struct stat status;
};

struct temp_file {
	int fd;              /* -1 for a link */
	const char *sibling; /* borrowed: the path of a file in the same directory */
	char *volatile path; /* owned; NULL while it has no name */
	mode_t mode;         /* setting: to create it with; 0 for a file that only its owner may use */
	struct temp_file *volatile next; /* among those to remove */
};

struct backup {
	const char *path; /* borrowed; NULL for no backup */
	struct temp_file temp;
	bool is_link; /* to the original, and so no copy of it */
};

/* All zeros to begin with; then good for one file after another. */
struct replacement {
	bool skips_sync;      /* setting: as atomic as ever, but a power cut can lose the file */
	bool keeps_unchanged; /* setting: a file whose text stays the same is not written */
	bool is_started;
	bool is_elsewhere; /* the temporary file is not in the file's directory */
	struct temp_file temp;
	struct backup backup;
	struct buffer dropped; /* the metadata that the new file lacks */
	off_t same_len;        /* until is_started, the new text is this much of the old */
	struct original original;
	struct output output; /* the new text goes here */
	sigset_t signal_mask;
	bool may_wait;    /* setting: the file may be replaced later, with others; see replace_expect */
	bool writes_back; /* setting: the new text is copied into the old file, and not renamed */
	/* Setting: if not NULL, this ends the message where only writes_back would have helped. */
	const char *write_back_advice;
	/* Setting: if not 0, the original is only a path, and the file is created with this mode. */
	mode_t new_file_mode;
	/* Setting, with that mode: if a file has taken the path meanwhile, it stays and the new text goes.
	 */
	bool never_replaces;
};

static ALWAYS_INLINE bool always_writes_back(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_COPY && replacement->writes_back;
}

static ALWAYS_INLINE bool makes_new_file(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_CREATE && replacement->new_file_mode;
}

static ALWAYS_INLINE bool spares_unchanged(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_COMPARE && replacement->keeps_unchanged;
}

/* With keeps_unchanged: is the new text the same as the old so far? After replace_prepare that is final. */
static ALWAYS_INLINE bool is_unchanged(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_COMPARE && !replacement->is_started;
}

/*
 * What a backup is called. Unless the suffix is literal, each * in it stands for the path; without one, it
 * is appended. NULL if the suffix is, or if the name is the path itself. Valid until the next call.
 */
const char *backup_name(const char *path, const char *suffix, bool is_literal);

/*
 * The caller has filled in the original. Its descriptor is borrowed until replace_prepare returns.
 * Its path, and that of the backup if there is to be one, are borrowed until replace_commit returns.
 */
void replace_begin(struct replacement *replacement, const char *backup);

/* The new text is complete. The caller then closes the original, which SMB cannot replace otherwise. */
void replace_prepare(struct replacement *replacement);

/* In place of replace_prepare and replace_commit: drop the new text, and make no backup. */
void replace_abandon(struct replacement *replacement);

/* Put the new text in place. If more files may follow, it is durable only after replace_end. */
void replace_commit(struct replacement *replacement, bool may_be_followed);
void replace_end(void);

/*
 * With may_wait, replace_commit can leave that to postponed work, which borrows the original's path
 * until replace_end. Meanwhile the caller looks at no file without calling this first.
 */
void replace_expect(const char *path);

/*
 * After a call has failed for lack of space or descriptors, commit the waiting group, which holds both.
 * Returns whether the call is worth another try.
 */
bool release_held_resources(void);

/* Let a signal end process 1, such as the first in a container, as it would end any other. */
void end_on_signals_as_init(void);

#endif
