/* Files that share the wait for the disk: all are written, then all synced, then renamed in order. */
#ifndef LIBBB_REPLACE_GROUP_H
#define LIBBB_REPLACE_GROUP_H

#include "libbb/replace/replacement.h"

/*
 * After replace_prepare, which has left the new file open and not synced. Returns whether the group
 * has taken it over. If not, the group is committed, and the file is ready for xcommit.
 */
bool group_take(struct replacement *replacement, bool may_be_followed);

/*
 * With may_wait, replace_commit can leave that to postponed work, which borrows the original's path
 * until replace_end. Meanwhile the caller looks at no file without calling this first.
 */
void replace_expect(const char *path);

#endif
