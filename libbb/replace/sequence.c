/*
 * The new text goes to a temporary file in the same directory. That gets a name and the original's
 * metadata, and is synced; both files are closed; it is renamed over the original; and the directory is
 * synced. Until the rename the old file is untouched; after it, the new one is whole.
 */
#include "libbb/replace/replace.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/steps.h"

enum { COMPARED_AT_ONCE = 4096 };

/* Make the temporary file, with the text that has been the same so far. */
static void start(struct replacement *replacement)
{
	const struct original *original = &replacement->original;
	struct temp_file *temp = &replacement->temp;

	replacement->is_started = true;
	if (makes_new_file(replacement))
		temp->mode = replacement->new_file_mode;
	replacement->is_elsewhere = !temp_create(temp, original->path, false);
	if (replacement->is_elsewhere &&
	    !(ENABLE_FEATURE_REPLACE_MOUNTED &&
	      create_temp_elsewhere(temp, original, always_writes_back(replacement))))
		die_in_directory(replacement, "create a file beside");
	if (ENABLE_FEATURE_REPLACE_COMPARE && !copy_range(original->fd, 0, replacement->same_len, temp->fd))
		die_cannot_write(original->path);
}

/* Does the old text go on with this, or end here if it is empty? If that cannot be seen, no. */
static bool old_text_follows(const struct replacement *replacement, struct text text)
{
	char old[COMPARED_AT_ONCE];
	ssize_t got = pread(replacement->original.fd, old, MAX(text.len, 1), replacement->same_len);

	if (got < 0 && errno != ESPIPE)
		die_cannot("read", replacement->original.path);
	return text_equals((struct text){ old, got }, text);
}

/* Drop from the front of text what goes on as the old text does. */
static void skip_same_text(struct replacement *replacement, struct text *text)
{
	while (text->len) {
		size_t len = MIN(text->len, COMPARED_AT_ONCE);

		if (!old_text_follows(replacement, text_slice(*text, 0, len)))
			return;
		replacement->same_len += (off_t)len;
		*text = text_slice(*text, len, text->len);
	}
}

static void take_text(struct output *output, struct text text)
{
	struct replacement *replacement =
		(struct replacement *)((char *)output - offsetof(struct replacement, output));

	if (is_unchanged(replacement)) {
		skip_same_text(replacement, &text);
		if (text.len)
			start(replacement);
	}
	if (!write_to_disk(replacement->temp.fd, text))
		die_cannot_write(replacement->original.path);
}

static void do_nothing(int number)
{
	(void)number;
}

/* The files that were replaced before a fatal error stay replaced. */
static void clean_up(void)
{
	remove_temp_files();
	sync_directory();
}

void replace_begin(struct replacement *replacement, const char *backup)
{
	if (!replacement->output.sink) {
		/* A file size limit is to be a write error like any other, with a message. */
		catch_signal(SIGXFSZ, do_nothing);
		fatal_cleanup = clean_up;
		if (replacement->skips_sync)
			stop_syncing();
		buffer_reserve(&replacement->output.pending, IO_BLOCK);
		replacement->output.sink = take_text;
	}
	replacement->backup = (struct backup){ .path = backup };
	replacement->is_started = false;
	replacement->same_len = 0;
	if (!spares_unchanged(replacement))
		start(replacement);
}

/* Before the backup replaces an older one: it must be another file, and the edit must be possible. */
static void check_backup_for_write_back(const struct replacement *replacement)
{
	const struct original *original = &replacement->original;
	const char *backup = replacement->backup.path;
	struct stat existing;

	if (!stat(backup, &existing) && same_file(&existing, &original->status))
		die(STATUS_IO, "cannot back up %s: %s is the same file", original->path, backup);
	if (!is_unchanged(replacement) && !can_write_back(original))
		die_cannot_write(original->path);
}

static ALWAYS_INLINE bool may_wait(const struct replacement *replacement)
{
	return ENABLE_FEATURE_REPLACE_GROUPS && replacement->may_wait;
}

void replace_prepare(struct replacement *replacement)
{
	struct original *original = &replacement->original;

	output_flush(&replacement->output);
	if (is_unchanged(replacement) && !old_text_follows(replacement, text_of("")))
		start(replacement);
	if (always_writes_back(replacement) && replacement->backup.path)
		check_backup_for_write_back(replacement);
	/* From here on there are names to clean up, so a signal waits until the file is done. */
	xblock_signals(&replacement->signal_mask, original->path);
	replacement->dropped.len = 0;
	if (!is_unchanged(replacement))
		xfinish_file(&replacement->temp, original,
		             is_only_a_copy(replacement) || makes_new_file(replacement)
		                     ? NULL
		                     : &replacement->dropped,
		             may_wait(replacement));
	if (!replacement->backup.path)
		return;
	xprepare_backup(&replacement->backup, original,
	                !is_unchanged(replacement) && !always_writes_back(replacement));
	/* On overlayfs, a link to the file, or opening it for writing, can give it another number. */
	if (fstat(original->fd, &original->status))
		die_cannot("read", original->path);
}

void replace_abandon(struct replacement *replacement)
{
	replacement->output.pending.len = 0;
	if (!replacement->is_started)
		return;
	/* A failed write that only shows now is of no concern: the text is not wanted. */
	close(replacement->temp.fd);
	if (!temp_forget(&replacement->temp, true))
		die_cannot("remove the copy of", replacement->original.path);
}

void replace_commit(struct replacement *replacement, bool may_be_followed)
{
	if (!may_wait(replacement) || !group_take(replacement, may_be_followed))
		xcommit(replacement, may_be_followed);
	xrestore_signals(&replacement->signal_mask, replacement->original.path);
}

void replace_end(void)
{
	finish_postponed_work();
	xsync_directory();
}
