#include <unistd.h>

#include "libbb/process/message.h"
#include "libbb/replace/steps.h"

/* With no way to link a nameless file, copy it to one that has a name from the start. */
static bool give_name(struct temp_file *temp)
{
	int nameless = temp->fd;

	return temp_give_name(temp) || (temp_create(temp, temp->sibling, true) &&
	                                copy_range(nameless, 0, TO_THE_END, temp->fd) && !close(nameless));
}

/* Some file systems report a failed write only on close. */
bool store_file(const struct temp_file *temp)
{
	return sync_file(temp->fd) && !close(temp->fd);
}

static bool give_metadata(int fd, const struct original *original, struct buffer *dropped)
{
	while (!copy_metadata(original, fd, dropped)) {
		if (!release_held_resources())
			return false;
		dropped->len = 0;
	}
	return true;
}

void xfinish_file(struct temp_file *temp, const struct original *original, struct buffer *dropped,
                  bool syncs_later)
{
	/* The name comes first: a file that is synced without one is stored as deleted. */
	if (!give_name(temp))
		die_cannot_write(temp->sibling);
	if (dropped && !give_metadata(temp->fd, original, dropped))
		die_cannot("keep the attributes of", original->path);
	if (!syncs_later && !store_file(temp))
		die_cannot_write(temp->sibling);
}

void report_dropped(const char *path, struct buffer *dropped)
{
	if (dropped->len)
		complain("warning: %s could not keep its%s", path, buffer_string(dropped) + strlen(","));
	dropped->len = 0;
}
