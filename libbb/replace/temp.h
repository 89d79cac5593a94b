/*
 * Temporary files that do not outlive a failure. One has no name where the file system allows, so
 * that even SIGKILL leaves nothing. A named one is removed on a fatal error or a signal.
 */
#ifndef LIBBB_REPLACE_TEMP_H
#define LIBBB_REPLACE_TEMP_H

#include <stdnoreturn.h>

#include "libbb/text/text.h"

struct temp_file {
	int fd;                          /* -1 for a link */
	const char *sibling;             /* borrowed: the path of a file in the same directory */
	char *volatile path;             /* owned; NULL while it has no name */
	struct temp_file *volatile next; /* among those to remove */
};

/* The first three return false and set errno on failure. Each needs temp_forget after it. */

/* An empty file that only its owner may use, in the directory of sibling. */
bool temp_create(struct temp_file *temp, const char *sibling, bool needs_name);

/* A further name, in the directory of sibling, for the existing path. */
bool temp_link(struct temp_file *temp, const char *sibling, const char *existing);

/* Give a name to a file from temp_create. Needs /proc, or the privilege to link a descriptor. */
bool temp_give_name(struct temp_file *temp);

/* Stop looking after the name, if there is one, and remove it or leave it. False sets errno. */
bool temp_forget(struct temp_file *temp, bool remove);

/* While signals are blocked: put the struct elsewhere, where it may stay after they are let in. */
void temp_move(struct temp_file *to, struct temp_file *from);

/* Die because the file at path could not be written, and leave its new text for recovery. */
noreturn void die_keeping(struct temp_file *temp, const char *path);

/* For a fatal error: remove every temporary file that has a name. */
void remove_temp_files(void);

#endif
