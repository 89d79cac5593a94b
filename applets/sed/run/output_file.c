/* --output: what would go to standard output replaces a file, if the run succeeds. */
#include <errno.h>
#include <unistd.h>

#include "applets/sed/preview/preview.h"
#include "applets/sed/run/run.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

/* As > does, it follows a link, also to a file that is yet to be made. */
static void open_original(struct original *original, const char *name)
{
	original->path = follow_links(name, read_link);
	makes_new_file = errno == ENOENT && *name;
	if (makes_new_file && stat(name, &original->status))
		return;
	if (stat(name, &original->status))
		die_cannot_write(name);
	if (!S_ISREG(original->status.st_mode))
		die(STATUS_IO, "cannot write %s: not a regular file", name);
	original->fd = open_without_hanging(original->path, O_RDONLY);
	if (original->fd < 0 || fstat(original->fd, &original->status))
		die_cannot("read", name);
}

void begin_output(struct editor *ed)
{
	struct replacement *replacement = &ed->replacement;

	open_original(&replacement->original, ed->settings.output);
	replacement->keeps_unchanged = !makes_new_file && has(&ed->settings, KEEP_UNCHANGED | MUST_CHANGE);
	replacement->skips_sync = has(&ed->settings, NO_SYNC);
	always_writes_back = !makes_new_file && has(&ed->settings, COPY);
	if (is_preview(ed))
		return;
	replace_begin(replacement, NULL);
	ed->out.output = &replacement->output;
}

/* False if the file stays as it is. */
static bool commit_output(struct replacement *replacement)
{
	replace_prepare(replacement);
	if (!makes_new_file && close(replacement->original.fd))
		die_cannot("read", replacement->original.path);
	replace_commit(replacement, false);
	replace_end();
	return !is_unchanged(replacement);
}

int end_output(struct editor *ed, int status)
{
	/* A file of w that cannot be written is a failure too. */
	output_close_files();
	if (status) {
		replace_abandon(&ed->replacement);
		return status;
	}
	if (!(is_preview(ed) ? preview_output(ed) : commit_output(&ed->replacement)))
		note_unchanged(ed, ed->settings.output);
	return ed->input_status;
}
