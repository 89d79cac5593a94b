/* Who may use the new file: its POSIX ACL, and the mode that goes with it. */
#ifndef LIBBB_REPLACE_ACL_H
#define LIBBB_REPLACE_ACL_H

#include "libbb/replace/transfer.h"

#define ACCESS_ACL "system.posix_acl_access"

/* Copy the ACL, if there is one. Narrows it and transfer->mode where it or the group is not kept. */
bool copy_acl(struct transfer *transfer);

#endif
