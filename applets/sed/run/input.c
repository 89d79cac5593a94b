/* The input files as one series of lines. */
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "applets/sed/fast/shortcuts.h"
#include "applets/sed/preview/preview.h"
#include "applets/sed/run/run.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/text/utf8.h"

void reset_ranges(struct program *program)
{
	for (size_t i = 0; i < program->count; i++) {
		struct command *command = &program->commands[i];
		bool from_line_zero = command->first.kind == ADDRESS_LINE && !command->first.line;

		command->range = from_line_zero ? RANGE_OPEN : RANGE_WAITING;
	}
}

static COLD void report_unreadable(struct editor *ed, const char *name)
{
	bool hints = ENABLE_FEATURE_SED_IN_PLACE && ed->settings.hints_at_bsd;
	bool is_suffix = ENABLE_FEATURE_SED_ADVICE && name == ed->settings.loose_suffix;

	complain("cannot read %s: %m%s", name,
	         hints       ? "; in -i '' the '' is the script: write -i alone, or use bsdsed"
	         : is_suffix ? "; " LOOSE_SUFFIX_ADVICE
	                     : "");
	if (hints)
		ed->settings.hints_at_bsd = false;
	if (ed->input_status != STATUS_IO)
		ed->input_status = STATUS_BAD_INPUT;
}

COLD void close_input(struct editor *ed)
{
	/* To BusyBox a directory is an empty file. */
	if (has(&ed->settings, BUSYBOX_RULES) && ed->reader.error == EISDIR)
		ed->reader.error = 0;
	if (ed->reader.is_open && ed->reader.error) {
		errno = ed->reader.error;
		report_unreadable(ed, ed->reader.name);
	}
	if (has(&ed->settings, OR_APPEND) && has(&ed->settings, SEPARATE) && ed->reader.is_open &&
	    !ed->reader.error)
		finish_or_appends(ed);
	if (ed->reader.is_open && has(&ed->settings, IN_PLACE))
		commit_in_place(ed);
	reader_close(&ed->reader);
}

static ALWAYS_INLINE char *follow_input(const struct editor *ed, const char *name)
{
	return is_preview(ed) ? follow_in_preview(name) : xfollow_links(name);
}

/* The descriptor, or -1 after a complaint. */
static int open_input(struct editor *ed, const char *name)
{
	bool in_place = has(&ed->settings, IN_PLACE);

	if (!in_place && same_string(name, "-"))
		return STDIN_FILENO;
	/* Opening a FIFO can block. One that is to be edited is opened only to be refused. */
	output_flush_all();
	int fd = !in_place        ? open_file(name, O_RDONLY, 0)
	         : is_preview(ed) ? open_in_preview(name)
	                          : open_without_hanging(name, O_RDONLY);

	if (fd < 0 && release_held_resources())
		fd = open_without_hanging(name, O_RDONLY);
	if (fd < 0)
		report_unreadable(ed, name);
	return fd;
}

static void start_separate_file(struct editor *ed)
{
	ed->line_number = 0;
	if (explains_misses(ed))
		ed->sample.len = 0;
	space_clear(&ed->hold);
	reset_ranges(&ed->program);
	if (has(&ed->settings, TEXT_MODE) && has(&ed->settings, IN_PLACE))
		text_mode_reset(ed);
	if (ENABLE_FEATURE_SED_GNU_COMMANDS && ENABLE_FEATURE_SED_FILES)
		rewind_files(ed, false);
}

static COLD bool open_next_file(struct editor *ed)
{
	close_input(ed);
	while (*ed->settings.files) {
		const char *name = *ed->settings.files++;

		if (ENABLE_FEATURE_REPLACE_GROUPS)
			replace_expect(name);
		/* Like the operands, the followed names stay until the exit: F may yet print one. */
		if (has(&ed->settings, FOLLOW_SYMLINKS) && !same_string(name, "-"))
			name = ed->settings.files[-1] = follow_input(ed, name);
		int fd = open_input(ed, name);

		if (fd < 0)
			continue;
		open_reader(ed, &ed->reader, fd, name);
		if (has(&ed->settings, IN_PLACE) && !begin_in_place(ed)) {
			reader_close(&ed->reader);
			continue;
		}
		if (has(&ed->settings, SEPARATE))
			start_separate_file(ed);
		return true;
	}
	return false;
}

/* Only a person at a terminal is told: to a script, UTF-16 is bytes like any others. */
static void hint_at_utf16(const struct reader *reader)
{
	static bool has_hinted;

	if (!has_hinted && has_utf16_mark(reader_unread(reader)) && is_terminal(STDERR_FILENO)) {
		complain("%s is UTF-16; save it as UTF-8" IF_FEATURE_SED_ADVICE(
				 ": iconv -f UTF-16 -t UTF-8"),
		         reader->name);
		has_hinted = true;
	}
}

/* Refills. In some builds a file may have been read whole when it was opened. */
static ALWAYS_INLINE bool has_first_bytes(struct reader *reader)
{
	return reader_fill(reader) || (ENABLE_FEATURE_SED_DRY_RUN && reader_has_unread(reader));
}

/* Refills. Get unread bytes into the reader, from further files only if asked to. */
static COLD bool find_more_input(struct editor *ed, bool crosses_files)
{
	if (reader_fill(&ed->reader))
		return true;
	do {
		if (!crosses_files || !open_next_file(ed))
			return false;
	} while (!has_first_bytes(&ed->reader));
	if (ENABLE_FEATURE_VERBOSE_ERRORS)
		hint_at_utf16(&ed->reader);
	if (explains_misses(ed))
		sample_input(ed);
	if (ENABLE_FEATURE_SED_EXEC_PROGRAM)
		ed->has_read = true;
	return true;
}

/* BSD's -I: the files are one input, but each takes the output made while it is open. */
static ALWAYS_INLINE bool edits_as_one(const struct editor *ed)
{
	return has(&ed->settings, BSD_RULES) && has(&ed->settings, IN_PLACE) &&
	       !has(&ed->settings, SEPARATE);
}

/* A file that cannot be edited has none. It is reported when its turn comes. */
static bool has_text_to_edit(const char *name)
{
	int fd = open_without_hanging(name, O_RDONLY);
	struct stat status;

	if (fd < 0)
		return false;
	if (fstat(fd, &status) || close(fd))
		die_cannot("read", name);
	return S_ISREG(status.st_mode) && status.st_size > 0;
}

/* Looks ahead without leaving the current file, which has yet to get the output for its last line. */
static COLD bool later_file_has_text(const struct editor *ed)
{
	for (char **name = ed->settings.files; *name; name++)
		if (has_text_to_edit(*name))
			return true;
	return false;
}

/* For N under -I. Even if the next line has gone, a file stays open to take the pattern space. */
static COLD void move_to_next_line(struct editor *ed)
{
	while (!reader_has_unread(&ed->reader) && !reader_fill(&ed->reader) && later_file_has_text(ed))
		if (!open_next_file(ed))
			die(STATUS_IO, "the files changed during the edit");
}

/* Refills. */
static COLD bool has_line_beyond_block(struct editor *ed)
{
	space_own(&ed->pattern);
	if (edits_as_one(ed))
		return find_more_input(ed, false) || later_file_has_text(ed);
	return find_more_input(ed, !has(&ed->settings, SEPARATE));
}

HOT_INLINE bool has_next_line(struct editor *ed)
{
	if (reader_has_unread(&ed->reader))
		return true;
	return has_line_beyond_block(ed);
}

static HOT_INLINE void count_line(struct editor *ed, struct text *line, enum line_kind kind, bool appends)
{
	ed->line_number++;
	shortcut_line_read(ed, *line, kind);
	if (ENABLE_FEATURE_SED_GNU_COMMANDS || ENABLE_FEATURE_SED_DEBUG)
		ed->file_name = ed->reader.name;
	ed->has_replaced = false;
	ed->pattern.is_unterminated = kind != LINE_TERMINATED;
	if (has(&ed->settings, TEXT_MODE))
		text_mode_read(ed, line, kind, appends);
}

HOT_INLINE bool read_line(struct editor *ed)
{
	enum line_kind kind = LINE_TERMINATED;
	struct text line;

	if (!reader_next_in_block(&ed->reader, &line)) {
		if (!reader_has_unread(&ed->reader) && !find_more_input(ed, true))
			return false;
		kind = reader_next(&ed->reader, &line);
	}
	count_line(ed, &line, kind, false);
	space_borrow(&ed->pattern, line);
	return true;
}

void append_line(struct editor *ed)
{
	struct space *pattern = &ed->pattern;
	enum line_kind kind = LINE_TERMINATED;
	struct text line;

	if (!reader_next_in_block(&ed->reader, &line)) {
		space_own(pattern);
		if (edits_as_one(ed))
			move_to_next_line(ed);
		kind = reader_next(&ed->reader, &line);
		/* R has taken it from the same standard input, or -I has just emptied its file. */
		if (kind == LINE_NONE)
			return;
	}
	count_line(ed, &line, kind, true);
	if (!shortcut_join(ed, line))
		space_append(pattern, ed->delimiter, line);
}
