/*
 * --dry-run: the edit goes into memory, and is printed as a diff. This is its one seam: it stands in
 * for the file system where a file is found, begun and finished. No command knows of it.
 */
#ifndef APPLETS_SED_PREVIEW_PREVIEW_H
#define APPLETS_SED_PREVIEW_PREVIEW_H

#include "applets/sed/run/editor.h"

static ALWAYS_INLINE bool is_preview(const struct editor *ed)
{
	return has(&ed->settings, DRY_RUN);
}

/* Once, before any input, in place of create_files. */
void prepare_previews(struct editor *ed);

/* As xfollow_links and an open for reading, but among the files that the edit would have left by now. */
char *follow_in_preview(const char *path);
int open_in_preview(const char *path);

/* The reader has just opened ed->replacement.original, and is given all of its text at once. */
void begin_preview(struct editor *ed);

/* Before the reader is closed; a file that is given up needs no call. False if it would stay as it is. */
bool finish_preview(struct editor *ed);

/* For --output, at the end of the run. False if the file would stay as it is. */
bool preview_output(struct editor *ed);

#endif
