#include "libbb/replace/room.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/process/fatal.h"
#include "libbb/replace/sync.h"

bool free_held_room(void)
{
	if ((errno != ENOSPC && errno != EDQUOT && errno != EMFILE && errno != ENFILE) ||
	    !finish_postponed_work())
		return false;
	/* That lets go of the old files. */
	xsync_directory();
	return true;
}

bool write_making_room(int fd, struct text text)
{
	while (text.len) {
		ssize_t written = write(fd, text.data, text.len);

		if (written >= 0)
			text = text_slice(text, written, text.len);
		else if (!free_held_room())
			return false;
	}
	return true;
}
