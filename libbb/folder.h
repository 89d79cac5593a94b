/* Listing a folder without opendir, which would bring libc's malloc into a static build. */
#ifndef LIBBB_FOLDER_H
#define LIBBB_FOLDER_H

#include "libbb/buffer.h"

/* Append the names in an open folder, but for . and .., each with a NUL. False sets errno. */
bool read_folder(int fd, struct buffer *names);

/* A folder's path without the slashes at its end; a slice of it. The root's is empty. */
struct text without_final_slashes(const char *path);

#endif
