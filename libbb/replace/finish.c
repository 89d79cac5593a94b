/* From a written temporary file to one that is ready to be renamed. */
#include <unistd.h>

#include "libbb/file.h"
#include "libbb/message.h"
#include "libbb/replace/steps.h"

/* Some file systems report a failed write only on close, so close one descriptor and keep one. */
static bool check_close(struct temp_file *temp)
{
	int written = temp->fd;

	temp->fd = fcntl(written, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	return temp->fd >= 0 && !close(written);
}

void xfinish_file(struct temp_file *temp, const struct original *original, bool takes_metadata)
{
	if (takes_metadata && !copy_metadata(original, temp->fd))
		die_cannot("keep the attributes of", original->path);
	if (!sync_file(temp->fd) || !check_close(temp))
		die_cannot("write", temp->sibling);
	if (temp_give_name(temp))
		return;
	/* With no way to link the nameless file, copy it to one that has a name from the start. */
	int nameless = temp->fd;

	if (!temp_create(temp, temp->sibling, true) || !copy_range(nameless, 0, TO_THE_END, temp->fd) ||
	    close(nameless))
		die_cannot("write", temp->sibling);
	xfinish_file(temp, original, takes_metadata);
}
