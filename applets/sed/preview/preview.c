#include "applets/sed/preview/preview.h"

#include <errno.h>
#include <unistd.h>

#include "applets/sed/preview/model.h"
#include "libbb/base/alloc.h"
#include "libbb/base/environment.h"
#include "libbb/diff/diff.h"
#include "libbb/io/file.h"
#include "libbb/io/output.h"
#include "libbb/process/message.h"
#include "libbb/text/visible.h"

static void discard(struct output *output, struct text text)
{
	(void)output;
	(void)text;
}

/* True if it would have run a shell command. */
static bool drop_shell_command(struct command *command)
{
	if (command->name == 'e') {
		/* The executor passes over a comment. */
		command->name = '#';
		return true;
	}
	if (command->name != 's' || !s_has(command->substitution, S_EVALUATE))
		return false;
	command->substitution->flags &= ~(S_EVALUATE | S_PRINT_FIRST);
	return true;
}

/* Make w write nowhere and remove each e, and tell the user of both. */
static void drop_side_effects(struct editor *ed)
{
	static struct output nowhere;
	struct program *program = &ed->program;
	bool runs_commands = false;

	nowhere.sink = discard;
	buffer_reserve(&nowhere.pending, 0);
	for (struct file *file = program->files; file; file = file->next) {
		if (has(&ed->settings, OUTPUT) && standard_stream_named(file->name) == STDOUT_FILENO) {
			file->stream.output = ed->out.output;
		} else if (file->is_written) {
			complain("--dry-run does not write the w file %s", file->name);
			file->stream.output = &nowhere;
		}
	}
	for (size_t i = 0; i < program->count; i++)
		runs_commands |= drop_shell_command(&program->commands[i]);
	if (runs_commands)
		complain("--dry-run runs no e command, so the real edit may differ from this diff");
}

static struct {
	struct output output;
	struct buffer new_text;
	char *origin; /* the file on the disk that is open */
	enum diff_style style;
} preview;

static void collect(struct output *output, struct text text)
{
	(void)output;
	buffer_append(&preview.new_text, text);
}

static enum diff_style choose_style(void)
{
	const char *no_color = environment_value("NO_COLOR");

	if (!is_terminal(STDOUT_FILENO))
		return DIFF_EXACT;
	return no_color && *no_color ? DIFF_VISIBLE : DIFF_COLORED;
}

static const char *backup_of(const struct settings *settings, const char *path)
{
	return backup_name(path, settings->backup_suffix, has(settings, BSD_RULES));
}

static void expect_file(const struct settings *settings, const char *operand)
{
	char *end = follow_in(EDITED, operand);
	const char *backup = backup_of(settings, has(settings, FOLLOW_SYMLINKS) ? end : operand);

	expect_operand(operand);
	if (backup)
		expect_name(backup);
	release(end);
}

void prepare_previews(struct editor *ed)
{
	if (is_terminal(STDERR_FILENO))
		message_filter = make_visible;
	if (has(&ed->settings, OUTPUT))
		ed->out.output = &preview.output;
	drop_side_effects(ed);
	preview.style = choose_style();
	preview.output.sink = collect;
	buffer_reserve(&preview.output.pending, IO_BLOCK);
	for (char **file = ed->settings.files; *file; file++)
		expect_file(&ed->settings, *file);
}

/* The model follows links by hand, so the kernel is asked first. Sets errno if true. */
static bool is_refused_link(const char *path)
{
	char *link = link_in(EDITED, path);
	bool is_link = link;
	struct stat status;

	release(link);
	return is_link && stat(path, &status) && errno != ENOENT;
}

char *follow_in_preview(const char *path)
{
	if (is_refused_link(path))
		die_cannot("follow", path);
	char *end = follow_in(EDITED, path);

	if (version_in(EDITED, end))
		return end;
	char *checked = xfollow_links(end);

	release(end);
	return checked;
}

int open_in_preview(const char *path)
{
	const struct version *version = version_in(EDITED, path);

	if (is_refused_link(path))
		return -1;
	release(preview.origin);
	preview.origin = version ? xformat("%s", version->origin) : follow_in(EDITED, path);
	return open_without_hanging(preview.origin, O_RDONLY);
}

/* A buffer that is left to grow can end up half as large again as its text. */
static size_t capacity_for(off_t size)
{
	return (size_t)MIN((uint64_t)size, PTRDIFF_MAX) + (size_t)2 * IO_BLOCK;
}

void begin_preview(struct editor *ed)
{
	struct reader *reader = &ed->reader;
	const struct version *edited = version_in(EDITED, reader->name);

	/* Nothing is consumed meanwhile, so the block is the old text until the next file. */
	reader_fill(reader);
	buffer_reserve(&reader->block, capacity_for(ed->replacement.original.status.st_size));
	while (reader_fill(reader))
		continue;
	if (edited) {
		reader->block.len = 0;
		buffer_append(&reader->block, buffer_text(&edited->text));
	}
	preview.new_text.len = 0;
	buffer_reserve(&preview.new_text, capacity_for((off_t)reader->block.len));
	/* If --must-match abandoned the previous file, some of its output is still pending. */
	preview.output.pending.len = 0;
	ed->out = (struct stream){ .output = &preview.output };
}

/* False if there is no regular file to read. */
static bool read_from_disk(const char *path, struct buffer *text)
{
	struct stat status;

	buffer_reserve(text, 0);
	if (stat(path, &status) || !S_ISREG(status.st_mode))
		return false;
	int fd = open_without_hanging(path, O_RDONLY);

	if (fd < 0)
		return false;
	if (!read_all(fd, text, SIZE_MAX) || close(fd))
		die_cannot("read", path);
	return true;
}

/* Print the diff from what the earlier ones have left at the path, so that it applies. False if none. */
static bool show(const struct editor *ed, const char *path, struct text new)
{
	const struct version *patched = version_in(PATCHED, path);
	char *end = follow_in(PATCHED, path);
	/* The target of a link is often absolute, or has "..", and patch refuses both. */
	char *direct = has(&ed->settings, FOLLOW_SYMLINKS) ? direct_path(path) : NULL;
	struct change change = { direct ? direct : path, buffer_text(&ed->reader.block), .new = new };
	struct buffer on_disk = { 0 };

	if (patched) {
		change.old = buffer_text(&patched->text);
	} else if (!same_string(end, preview.origin) || version_in(EDITED, ed->reader.name)) {
		change.creates_file = !read_from_disk(end, &on_disk);
		change.old = buffer_text(&on_disk);
	}
	bool differs = !text_equals(change.old, new);

	if (differs)
		write_diff(standard_output(), &change, preview.style);
	output_flush_all();
	buffer_release(&on_disk);
	release(direct);
	release(end);
	return differs;
}

/* A backup is a second name for what the path names, even for a symbolic link, unless it is a copy. */
static void model_backup(const struct editor *ed, const char *backup, bool is_copy)
{
	const char *path = ed->reader.name;
	char *end = follow_in(EDITED, path);
	struct version old = { .text = ed->reader.block, .origin = preview.origin };
	struct stat existing;

	/* The backup overwrites a file whose edit was shown earlier, so the diff has to show that too. */
	if (was_visited(backup) && !is_same_name(path, backup) && show(ed, backup, buffer_text(&old.text)))
		rename_version(PATCHED, backup, &old);
	if (!is_copy && !is_same_name(end, backup) &&
	    (lstat(backup, &existing) || !same_file(&existing, &ed->replacement.original.status)))
		old.link = link_in(EDITED, path);
	rename_version(EDITED, backup, &old);
	release(old.link);
	release(end);
}

static void model_edit(const struct editor *ed, enum view view)
{
	const struct version new = { .text = preview.new_text, .origin = preview.origin };

	if (has(&ed->settings, COPY))
		rewrite_version(view, ed->reader.name, &new);
	else
		rename_version(view, ed->reader.name, &new);
}

static void show_edit(const struct editor *ed)
{
	const char *path = ed->reader.name;

	if (!show(ed, path, buffer_text(&preview.new_text)))
		return;
	char *link = link_in(PATCHED, path);

	if (link && !has(&ed->settings, COPY))
		complain("%s is a link, which the edit replaces by a file, as patch --follow-symlinks does",
		         path);
	release(link);
	model_edit(ed, PATCHED);
}

bool finish_preview(struct editor *ed)
{
	const char *path = ed->reader.name;
	const char *backup = backup_of(&ed->settings, path);
	struct denial denial = { 0 };

	output_flush(&preview.output);
	bool changes = !text_equals(buffer_text(&ed->reader.block), buffer_text(&preview.new_text));
	bool is_written = changes || !spares_unchanged(&ed->replacement);
	bool is_renamed = is_written && !has(&ed->settings, COPY);

	if (backup && has(&ed->settings, COPY) && is_same_file(path, backup))
		die(STATUS_IO, "cannot back up %s: %s is the same file", path, backup);
	if (is_renamed)
		check_new_file(&denial, path);
	else if (is_written)
		check_write_back(&denial, preview.origin);
	if (backup)
		check_backup(&denial, backup);
	if (is_renamed)
		check_replacement(&denial, path);
	show_edit(ed);
	warn_of_denial(&denial);
	if (backup)
		model_backup(ed, backup, !is_renamed);
	if (is_written)
		model_edit(ed, EDITED);
	note_visit(path);
	return changes;
}

bool preview_output(struct editor *ed)
{
	const char *path = ed->replacement.original.path;
	struct buffer old = { 0 };
	struct denial denial = { 0 };

	output_flush(&preview.output);
	buffer_reserve(&old, 0);
	buffer_reserve(&preview.new_text, 0);
	struct change change = { path, .creates_file = ed->output_is_stream || !read_from_disk(path, &old),
		                 .new = buffer_text(&preview.new_text) };

	change.old = buffer_text(&old);
	if (always_writes_back(&ed->replacement)) {
		check_write_back(&denial, path);
	} else if (!ed->output_is_stream) {
		check_new_file(&denial, path);
		check_replacement(&denial, path);
	}
	bool differs = !text_equals(change.old, change.new);

	if (differs)
		write_diff(standard_output(), &change, preview.style);
	output_flush_all();
	warn_of_denial(&denial);
	buffer_release(&old);
	return differs || change.creates_file;
}
