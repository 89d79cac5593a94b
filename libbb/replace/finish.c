#include "libbb/replace/finish.h"

#include <unistd.h>

#include "libbb/message.h"
#include "libbb/replace/copy.h"
#include "libbb/replace/metadata.h"
#include "libbb/replace/sync.h"

/* With no way to link a nameless file, copy it to one that has a name from the start. */
static bool give_name(struct temp_file *temp)
{
	int nameless = temp->fd;

	return temp_give_name(temp) || (temp_create(temp, temp->sibling, true) &&
	                                copy_range(nameless, 0, TO_THE_END, temp->fd) && !close(nameless));
}

void xfinish_file(struct temp_file *temp, const struct original *original, struct buffer *dropped)
{
	/* The name comes first: a file that is synced without one is stored as deleted. */
	if (!give_name(temp))
		die_cannot_write(temp->sibling);
	if (dropped && !copy_metadata(original, temp->fd, dropped))
		die_cannot("keep the attributes of", original->path);
	/* Some file systems report a failed write only on close. */
	if (!sync_file(temp->fd) || close(temp->fd))
		die_cannot_write(temp->sibling);
}

void report_dropped(const char *path, struct buffer *dropped)
{
	if (dropped->len)
		complain("warning: %s could not keep its%s", path, buffer_string(dropped) + strlen(","));
	dropped->len = 0;
}
