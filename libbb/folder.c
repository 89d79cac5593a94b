#include "libbb/folder.h"

#include <sys/syscall.h>
#include <unistd.h>

/* As getdents64 lays it out. */
struct entry {
	uint64_t inode, next_offset;
	unsigned short size;
	unsigned char type;
	char name[];
};

bool read_folder(int fd, struct buffer *names)
{
	uint64_t records[512];
	long got;

	while ((got = syscall(SYS_getdents64, fd, records, sizeof(records))) > 0) {
		for (long at = 0; at < got;) {
			const struct entry *entry = (const struct entry *)((char *)records + at);

			if (strcmp(entry->name, ".") != 0 && strcmp(entry->name, "..") != 0)
				buffer_append(names, (struct text){ entry->name, strlen(entry->name) + 1 });
			at += entry->size;
		}
	}
	return got == 0;
}
