/*
 * Not visiting lines one by one when the script cannot touch them.
 *
 * Call a line idle if no regex matches it, it is not the last, and its number starts or ends
 * nothing. We simulate the script on an idle line. If all it would do is print the line once
 * or not at all, then so it would for every idle line that follows, since nothing has changed. Each
 * address and regex consulted on the way limits how far the idle lines reach.
 */
#include <sys/stat.h>
#include <unistd.h>

#include "applets/sed/fast/fast.h"
#include "applets/sed/run/run.h"
#include "libbb/process/message.h"

/* Tests build with a few bytes here, so that the seek happens in short files too. */
#ifndef TAIL_BYTES
#define TAIL_BYTES 4096
#endif

static void seek(const struct reader *reader, off_t offset)
{
	if (lseek(reader->fd, offset, SEEK_SET) < 0)
		die_cannot("read", reader->name);
}

/*
 * Seek to the last line, as tail does. This does nothing unless the file is regular and its last line is
 * short and unread.
 */
static void seek_last_line(struct reader *reader)
{
	off_t offset = lseek(reader->fd, 0, SEEK_CUR);
	char tail[TAIL_BYTES + TEXT_SLACK] = { 0 };
	struct stat file;

	if (offset < 0 || reader->has_limit || fstat(reader->fd, &file) || !S_ISREG(file.st_mode) ||
	    file.st_size - offset <= TAIL_BYTES)
		return;
	/* The last byte is left out, since a delimiter there starts no line. */
	off_t tail_start = file.st_size - 1 - TAIL_BYTES;

	seek(reader, tail_start);
	bool is_whole = read(reader->fd, tail, TAIL_BYTES) == TAIL_BYTES;
	size_t line_start =
		is_whole ? scan_past_last((struct text){ tail, TAIL_BYTES }, reader->delimiter) : 0;

	seek(reader, line_start ? tail_start + (off_t)line_start : offset);
	if (line_start)
		reader_consume(reader, reader_unread(reader).len);
}

/* None of these changes what a cycle does with an idle line, but for QUIET, which count_prints heeds. */
#define ALLOWED_TRAITS (SYNTAX_TRAITS | DIALECT_TRAITS | FILE_TRAITS | QUIET | UNBUFFERED)

/* These act only once s has matched. */
#define ALLOWED_S_FLAGS (S_GLOBAL | S_PRINT | S_WRITE | S_EVALUATE | S_PRINT_FIRST)

struct idle_lines {
	struct editor *ed;
	struct text unread;
	size_t bytes;                 /* the idle lines end within this many */
	uint64_t lines;               /* and are at most this many */
	struct pattern *last_pattern; /* NULL if no regex was consulted */
	bool stops_before_last_line;
};

/* Limit the idle lines to those that the pattern cannot match. */
static void rule_out(struct idle_lines *idle, struct pattern *pattern)
{
	if (pattern->regex)
		idle->last_pattern = pattern;
	pattern = idle->last_pattern;
	if (!pattern) {
		idle->bytes = 0;
		return;
	}
	size_t bytes = bytes_ruled_out(idle->ed, pattern);

	idle->bytes = MIN(idle->bytes, bytes);
}

static void stop_before_line(struct idle_lines *idle, uint64_t line)
{
	uint64_t next = idle->ed->line_number + 1;

	idle->lines = MIN(idle->lines, line > next ? line - next : 0);
}

static void stop_before_last_line(struct idle_lines *idle)
{
	idle->bytes = MIN(idle->bytes, idle->unread.len - 1);
	idle->stops_before_last_line = true;
}

/* Limit the idle lines to those that the address neither selects nor passes as the end of a range. */
static void stop_before_address(struct idle_lines *idle, const struct address *address)
{
	uint64_t next = idle->ed->line_number + 1;

	if (address->kind == ADDRESS_PATTERN)
		rule_out(idle, address->pattern);
	else if (address->kind == ADDRESS_LAST)
		stop_before_last_line(idle);
	else if (address->kind == ADDRESS_STEP && next > address->line)
		stop_before_line(idle,
		                 next + address->step - 1 - (next - address->line - 1) % address->step);
	else if (address->kind == ADDRESS_LINE || address->kind == ADDRESS_STEP ||
	         address->kind == ADDRESS_COUNT || address->kind == ADDRESS_MULTIPLE)
		stop_before_line(idle, address->line);
	else
		idle->bytes = 0;
}

static bool selects_idle_line(struct idle_lines *idle, const struct command *command)
{
	const struct address *first = &command->first;
	bool is_range = command->last.kind != ADDRESS_NONE;

	if (first->kind == ADDRESS_NONE)
		return true;
	if (is_range && command->range == RANGE_OPEN) {
		stop_before_address(idle, &command->last);
		return true;
	}
	bool may_open_late = is_range && !has(&idle->ed->settings, TRADITIONAL);
	bool is_spent =
		first->kind == ADDRESS_LINE &&
		(may_open_late ? command->range == RANGE_CLOSED : first->line <= idle->ed->line_number);

	if (!is_spent)
		stop_before_address(idle, first);
	return false;
}

/*
 * How many times the script would print each idle line. If it would do anything else, no lines are left
 * idle.
 */
static unsigned count_prints(struct idle_lines *idle)
{
	const struct program *program = &idle->ed->program;
	unsigned prints = 0;

	for (size_t index = 0; index < program->count && idle->bytes && idle->lines; index++) {
		const struct command *command = &program->commands[index];
		char name = command->name;

		if (selects_idle_line(idle, command) == command->is_negated) {
			if (name == '{')
				index = command->target;
		} else if (name == 's' && s_has_only(command->substitution, ALLOWED_S_FLAGS)) {
			rule_out(idle, command->substitution->pattern);
			/* Its first use may be an error. */
			if (idle->bytes && !idle->last_pattern->has_served_s)
				idle->bytes = 0;
		} else if (name == 'p') {
			prints++;
		} else if (name == 'd') {
			return prints;
		} else if ((name == 'b' || name == 'T') && command->target > index) {
			index = command->target - 1;
		} else if (name != '{' && name != '}' && name != ':' && name != 't') {
			idle->bytes = 0;
		}
	}
	return has(&idle->ed->settings, QUIET) ? prints : prints + 1;
}

/* Are all lines idle up to the last, and does it not matter how many they are? */
static bool reaches_last_line(const struct idle_lines *idle)
{
	return !idle->last_pattern && idle->lines == UINT64_MAX &&
	       !(idle->stops_before_last_line && idle->ed->shortcuts->uses_line_numbers);
}

/* Do for the idle lines ahead what the script would, and return the length of those in the block. */
static size_t pass_idle_lines(struct editor *ed)
{
	struct idle_lines idle = { ed, reader_unread(&ed->reader), .lines = UINT64_MAX };

	idle.bytes = idle.unread.len;
	unsigned prints = count_prints(&idle);

	if (prints > 1 || !idle.bytes || !idle.lines)
		return 0;
	struct text passed = text_slice(idle.unread, 0, idle.bytes);
	bool may_seek = !prints && reaches_last_line(&idle);

	if (ed->shortcuts->uses_line_numbers) {
		size_t count = (size_t)MIN(idle.lines, SIZE_MAX);

		passed.len = scan_lines(passed, ed->delimiter, &count);
		ed->line_number += count;
	} else {
		passed.len = scan_past_last(passed, ed->delimiter);
	}
	if (!passed.len)
		return 0;
	if (prints) {
		settle_stream(ed, &ed->out);
		output_line(ed->out.output, text_slice(passed, 0, passed.len - 1), ed->delimiter);
	}
	if (idle.last_pattern)
		ed->last_pattern = idle.last_pattern;
	reader_consume(&ed->reader, passed.len);
	if (may_seek)
		seek_last_line(&ed->reader);
	return passed.len;
}

void skip_lines(struct editor *ed)
{
	bool is_allowed = ed->shortcuts->knows_script && has_only(&ed->settings, ALLOWED_TRAITS);
	size_t bytes = is_allowed ? pass_idle_lines(ed) : 0;

	note_scan(&ed->shortcuts->skipping, bytes, WORTH_A_CYCLE);
}
