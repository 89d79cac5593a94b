#include "libbb/folder.h"

#include <dirent.h>

#ifdef __GLIBC__
#define getdents getdents64
#endif

bool read_folder(int fd, struct buffer *names)
{
	struct dirent records[16];
	long got;

	while ((got = getdents(fd, records, sizeof(records))) > 0) {
		for (long at = 0; at < got;) {
			const struct dirent *entry = (const struct dirent *)((char *)records + at);
			const char *name = (char *)records + at + offsetof(struct dirent, d_name);

			if (!same_string(name, ".") && !same_string(name, ".."))
				buffer_append(names, (struct text){ name, strlen(name) + 1 });
			at += entry->d_reclen;
		}
	}
	return got == 0;
}
