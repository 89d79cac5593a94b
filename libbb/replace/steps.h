/* The steps of a replacement. Those that return false leave the cause in errno. */
#ifndef LIBBB_REPLACE_STEPS_H
#define LIBBB_REPLACE_STEPS_H

#include "libbb/replace/temp.h"

enum { TO_THE_END = -1 };

/* storage.c */

/* Write the bytes of from, between two offsets, at the position of to. */
bool copy_range(int from, off_t start, off_t end, int to);

/* These wait for the storage, if the build does that and the file system can. */
bool sync_file(int fd);
void xsync_folder(const char *sibling);

/* metadata.c: the owner, the mode and the extended attributes, as far as we may give them. */
bool copy_metadata(const struct original *original, int fd);

/* finish.c: make a written file a complete and durable one, like the original and with a name. */
void xfinish_file(struct temp_file *temp, const struct original *original, bool takes_metadata);

/* backup.c: make backup hold the old text, without the original's name ever being away. */
void xmake_backup(const struct original *original, const char *backup);

/* mounted.c: for a file that is a mount point, and so cannot be renamed over. */

/* After temp_create has failed beside the file: if it is such a file, find another folder. */
bool create_temp_elsewhere(struct temp_file *temp, const struct original *original);

/* Copy the finished temporary file over the original. The one step that is not atomic. */
void xwrite_back(struct temp_file *temp, const struct original *original);

#endif
