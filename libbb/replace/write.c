/*
 * Getting bytes into the files of an edit. One that fits on the disk a file at a time must not fail for
 * the space or the descriptors that a group of files is holding.
 */
#include <errno.h>
#include <unistd.h>

#include "libbb/base/fatal.h"
#include "libbb/io/file.h"
#include "libbb/replace/steps.h"

bool release_held_resources(void)
{
	if (!ENABLE_FEATURE_REPLACE_GROUPS ||
	    (errno != ENOSPC && errno != EDQUOT && errno != EMFILE && errno != ENFILE) ||
	    !finish_postponed_work())
		return false;
	/* The sync closes the old files that were held open, which frees their space. */
	xsync_directory();
	return true;
}

bool write_to_disk(int fd, struct text text)
{
	if (!ENABLE_FEATURE_REPLACE_GROUPS)
		return write_all(fd, text);
	while (text.len) {
		ssize_t written = write(fd, text.data, text.len);

		if (written >= 0)
			text = text_slice(text, written, text.len);
		else if (!release_held_resources())
			return false;
	}
	return true;
}

bool copy_range(int from, off_t start, off_t end, int to)
{
	char chunk[8192];

	while (start != end) {
		bool is_last = end != TO_THE_END && end - start < (off_t)sizeof(chunk);
		ssize_t got = pread(from, chunk, is_last ? (size_t)(end - start) : sizeof(chunk), start);

		if (got == 0) {
			errno = ENODATA;
			return end == TO_THE_END;
		}
		if (got < 0 || !write_to_disk(to, (struct text){ chunk, got }))
			return false;
		start += got;
	}
	return true;
}
