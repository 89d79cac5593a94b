/*
 * The new text goes to a temporary file in the same folder, which gets the original's metadata, is
 * synced, and is renamed over it. Until the rename the old file is untouched; after it, the new
 * one is whole.
 */
#include "libbb/replace.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "libbb/file.h"
#include "libbb/message.h"
#include "libbb/replace/steps.h"

/* Make the temporary file, with the text that has been the same so far. */
static void start(struct replacement *replacement)
{
	const struct original *original = &replacement->original;
	struct temp_file *temp = &replacement->temp;

	replacement->is_started = true;
	replacement->is_elsewhere = !temp_create(temp, original->path, false);
	if (replacement->is_elsewhere &&
	    !(ENABLE_FEATURE_REPLACE_MOUNTED && create_temp_elsewhere(temp, original)))
		die_cannot("create a file beside", original->path);
	if (ENABLE_FEATURE_REPLACE_SKIP_UNCHANGED &&
	    !copy_range(original->fd, 0, replacement->same_len, temp->fd))
		die_cannot("write", original->path);
}

/* Drop from the front of text what goes on as the old text does. */
static void skip_same_text(struct replacement *replacement, struct text *text)
{
	char old[4096];

	while (text->len) {
		size_t len = MIN(text->len, sizeof(old));
		ssize_t got = pread(replacement->original.fd, old, len, replacement->same_len);

		if (got < 0)
			die_cannot("read", replacement->original.path);
		if ((size_t)got != len || memcmp(old, text->data, len) != 0)
			return;
		replacement->same_len += got;
		*text = text_slice(*text, len, text->len);
	}
}

static void take_text(struct output *output, struct text text)
{
	/* The output is the first member. */
	struct replacement *replacement = (struct replacement *)output;

	if (ENABLE_FEATURE_REPLACE_SKIP_UNCHANGED && !replacement->is_started) {
		skip_same_text(replacement, &text);
		if (text.len)
			start(replacement);
	}
	if (!write_all(replacement->temp.fd, text))
		die_cannot("write", replacement->original.path);
}

void replace_begin(struct replacement *replacement, const struct original *original, bool wants_backup)
{
	/* A file size limit is to be a write error like any other, with a message. */
	(void)signal(SIGXFSZ, SIG_IGN);
	buffer_reserve(&replacement->output.pending, IO_BLOCK);
	replacement->output.sink = take_text;
	replacement->original = *original;
	replacement->is_started = false;
	replacement->same_len = 0;
	if (!ENABLE_FEATURE_REPLACE_SKIP_UNCHANGED || wants_backup)
		start(replacement);
}

static ALWAYS_INLINE bool is_elsewhere(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_MOUNTED && replacement->is_elsewhere;
}

static void put_in_place(struct replacement *replacement)
{
	const struct original *original = &replacement->original;
	struct temp_file *temp = &replacement->temp;

	if (!is_elsewhere(replacement) && !rename(temp->path, original->path)) {
		temp_forget(temp, false);
		xsync_folder(original->path);
	} else if (!is_elsewhere(replacement) && errno != EBUSY) {
		die_cannot("replace", original->path);
	} else if (ENABLE_FEATURE_REPLACE_MOUNTED) {
		xwrite_back(temp, original);
	} else {
		die(STATUS_IO, "%s is a mount point: %s", original->path, NEEDS(FEATURE_REPLACE_MOUNTED));
	}
}

void replace_commit(struct replacement *replacement, const char *backup)
{
	const struct original *original = &replacement->original;
	sigset_t all, before;

	output_flush(&replacement->output);
	if (ENABLE_FEATURE_REPLACE_SKIP_UNCHANGED && !replacement->is_started) {
		if (replacement->same_len == original->status.st_size)
			return;
		start(replacement);
	}
	/* From here on there are names to clean up, so a signal waits until the file is done. */
	memset(&all, 0xff, sizeof(all));
	if (sigprocmask(SIG_BLOCK, &all, &before))
		die_cannot("replace", original->path);
	xfinish_file(&replacement->temp, original, !is_elsewhere(replacement));
	if (backup)
		xmake_backup(original, backup);
	put_in_place(replacement);
	if (close(replacement->temp.fd) || sigprocmask(SIG_SETMASK, &before, NULL))
		die_cannot("finish", original->path);
}
