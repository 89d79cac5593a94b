/*
 * Waiting for the storage, if the build does that and the file system can. A folder is synced once
 * for a run of changes in it: when the next change is elsewhere, or on request.
 */
#ifndef LIBBB_REPLACE_SYNC_H
#define LIBBB_REPLACE_SYNC_H

#include "libbb/replace/original.h"
#include "libbb/text.h"

/* From now on, wait for nothing. */
void stop_syncing(void);

/* False sets errno. */
bool sync_file(int fd);

/* A name in the folder of sibling is about to change. */
void xenter_folder(const char *sibling);

/*
 * After xenter_folder: the original is about to lose its name. Returns whether it is safe to write
 * further files before the folder is synced.
 */
bool postpone_folder_sync(const struct original *original);

/* After a rename to path, in the folder that was entered last. */
void xsync_new_name(const char *path);

/* Sync the folder that was entered last, if that is still to do. The first does not allocate. */
bool sync_folder(void);
void xsync_folder(void);

#endif
