/* The steps behind replace.h, each file before those that call it. */
#ifndef LIBBB_REPLACE_STEPS_H
#define LIBBB_REPLACE_STEPS_H

#include <signal.h>
#include <stdbool.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#include "libbb/base/descriptor.h"
#include "libbb/base/text.h"
#include "libbb/process/message.h"
#include "libbb/replace/replace.h"
#include "libbb/text/buffer.h"

/*
 * errors.c. Sorting the error in errno into "not possible here", where an edit goes on, and "failed", where
 * it stops. What is not listed has failed: EIO, ENOSPC, EDQUOT, ENOMEM and ESTALE among others.
 */

/* The file system has no such thing. */
bool is_unsupported(void);

/* The file system has no such thing, or this process may not use it. */
bool is_impossible(void);

/*
 * temp.c. Temporary files that do not outlive a failure. One has no name where the file system allows, so
 * that even SIGKILL leaves nothing. A named one is removed on a fatal error or a signal.
 */

/* The first three return false and set errno on failure. Each needs temp_forget after it. */

/* An empty file in the directory of sibling. Of the struct, only the mode has to be set. */
bool temp_create(struct temp_file *temp, const char *sibling, bool needs_name);

/* A further name, in the directory of sibling, for the existing path. */
bool temp_link(struct temp_file *temp, const char *sibling, const char *existing);

/* Give a name to a file from temp_create. Needs /proc, or the privilege to link a descriptor. */
bool temp_give_name(struct temp_file *temp);

/* Stop looking after the name, if there is one, and remove it or leave it. False sets errno. */
bool temp_forget(struct temp_file *temp, bool remove);

/* Move the struct to another address. Signals must be blocked, since their handler reads it. */
void temp_move(struct temp_file *to, struct temp_file *from);

/* Die because the file at path could not be written, and leave its new text for recovery. */
noreturn void die_keeping(struct temp_file *temp, const char *path);

/* For a fatal error: remove every temporary file that has a name. */
void remove_temp_files(void);

/* An ignored signal stays ignored, also for a program that we run. A caught one is reset on exec. */
void catch_signal(int number, void (*handler)(int));

/* Block every signal while a file is replaced, and afterwards put back the mask that was saved. */
void xblock_signals(sigset_t *saved, const char *path);
void xrestore_signals(const sigset_t *saved, const char *path);

/*
 * sync.c. Waiting for the storage, if the build does that and the file system can. A directory is synced
 * once for a run of changes in it: when the next change is elsewhere, or on request.
 */

/* Descriptors that are kept from one file to the next leave the numbers below this to others. */
enum { FIRST_HOLDER = 64 };

/* From now on, wait for nothing. */
void stop_syncing(void);

/* False sets errno. */
bool sync_file(int fd);

/* A name in the directory of sibling is about to change. */
void xenter_directory(const char *sibling);

/*
 * After xenter_directory: the original is about to lose its name. Returns whether it is safe to write
 * further files before the directory is synced.
 */
bool postpone_directory_sync(const struct original *original);

/* After a rename to path, in the directory that was entered last. */
void xsync_new_name(const char *path);

/* Sync the directory that was entered last, if that is still to do. The first does not allocate. */
bool sync_directory(void);
void xsync_directory(void);

/* write.c */

/* write_all, to a file of an edit. */
bool write_to_disk(int fd, struct text text);

enum { TO_THE_END = -1 };

/* Write the bytes of from, between two offsets, at the position of to. False sets errno. */
bool copy_range(int from, off_t start, off_t end, int to);

/*
 * metadata.c. Giving a new file the owner, the mode, the ACL and the extended attributes of an old one.
 * What cannot be given is left out, and nobody gains a right by that.
 */

/* Appends ", NAME" to dropped for each thing left out. False, with errno, if the storage failed. */
bool copy_metadata(const struct original *original, int fd, struct buffer *dropped);

/* finish.c. From a written temporary file to one that is ready to be renamed. */

/*
 * Give it a name, then the original's metadata; sync it, and close it. dropped is as for
 * copy_metadata, or NULL for a file that is to stay private.
 */
void xfinish_file(struct temp_file *temp, const struct original *original, struct buffer *dropped,
                  bool syncs_later);

/* The last two of those steps, if they were left for later. False sets errno. */
bool store_file(const struct temp_file *temp);

/* Say what the file of that name has lost, if anything, and empty dropped. */
void report_dropped(const char *path, struct buffer *dropped);

/* backup.c. Keeping the old text under another name, without the original's name ever being away. */

/* While the original is open: put its text under a temporary name. A file that stays gets a copy. */
void xprepare_backup(struct backup *backup, const struct original *original, bool is_replaced);

/* Once it is closed: give that the backup's name. */
void xcommit_backup(struct backup *backup);

/*
 * mounted.c. Editing a file that no rename can replace, because it is a mount point such as /etc/hosts in a
 * container, or that none is to replace. is_chosen says the latter, and symlinks are then followed.
 */

/* After temp_create has failed beside the file: if it is such a file, find another directory. */
bool create_temp_elsewhere(struct temp_file *temp, const struct original *original, bool is_chosen);

/* Could it be opened for writing? False sets errno. */
bool can_write_back(const struct original *original);

/* Copy the finished temporary file over the original. The one step that is not atomic. */
void xwrite_back(struct temp_file *temp, const struct original *original, bool is_chosen);

/* commit.c. The last step of a replacement: the finished files take their names. */

/* Will the temporary file be copied into the original, and not renamed over it? */
static ALWAYS_INLINE bool is_only_a_copy(const struct replacement *replacement)
{
	return (ENABLE_FEATURE_REPLACE_MOUNTED && replacement->is_elsewhere) ||
	       always_writes_back(replacement);
}

/* As die_cannot, with the advice if the directory's rights are all that is in the way. */
noreturn void die_in_directory(const struct replacement *replacement, const char *action);

/* The new file is synced and closed, and signals are blocked. */
void xcommit(struct replacement *replacement, bool may_be_followed);

/*
 * group.c. Files that share the wait for the disk: all are written, then all synced, then renamed in
 * order.
 */

/*
 * After replace_prepare, which has left the new file open and not synced. Returns whether the group
 * has taken it over. If not, the group is committed, and the file is ready for xcommit.
 */
bool group_take(struct replacement *replacement, bool may_be_followed);

#endif
