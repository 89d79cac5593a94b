/* Getting bytes from one file into another, and onto the storage. */
#include <errno.h>
#include <unistd.h>

#include "libbb/alloc.h"
#include "libbb/file.h"
#include "libbb/message.h"
#include "libbb/replace/steps.h"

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
		if (got < 0 || !write_all(to, (struct text){ chunk, got }))
			return false;
		start += got;
	}
	return true;
}

bool sync_file(int fd)
{
	return !ENABLE_FEATURE_REPLACE_SYNC || !fsync(fd) || errno == EINVAL;
}

void xsync_folder(const char *sibling)
{
	if (!ENABLE_FEATURE_REPLACE_SYNC)
		return;
	char *folder = path_beside(sibling, ".");
	int fd = open_file(folder, O_RDONLY | O_DIRECTORY, 0);

	/* A folder that we may write but not read cannot be synced. Either text is still whole. */
	if (fd < 0 ? errno != EACCES : !sync_file(fd) || close(fd))
		die_cannot("sync the folder of", sibling);
	release(folder);
}
