/* Selecting the lines of one file, and their context. */
#include <unistd.h>

#include "applets/grep/grep.h"
#include "libbb/io/backoff.h"
#include "libbb/text/utf8.h"

struct file_search {
	struct grep *grep;
	struct printer printer;
	struct line line; /* the latest; once that is dealt with, its offset is that of the next */
	uint64_t selected;
	uint64_t after_left; /* lines of context still to print */
	off_t past_limit;    /* bytes taken as context after the last line that -m allows */
	bool follows_selected;
	/* Copies of the latest unprinted lines, each with its delimiter, from held_start on. */
	struct buffer held;
	size_t held_start;
	size_t held_count;
	struct backoff skipping;
};

/* The oldest. The held lines run up to the current one, which tells where each of them was. */
static struct line take_held_line(struct file_search *search)
{
	struct text rest = text_slice(buffer_text(&search->held), search->held_start, search->held.len);
	struct line line = { text_slice(rest, 0, scan_byte(rest, search->grep->delimiter)),
		             search->line.number - search->held_count, search->line.offset - rest.len };

	search->held_start += line.text.len + 1;
	search->held_count--;
	return line;
}

static void hold_line(struct file_search *search)
{
	struct buffer *held = &search->held;

	if (search->held_count == search->grep->before)
		take_held_line(search);
	if (search->held_start > held->len / 2) {
		buffer_drop_front(held, search->held_start);
		search->held_start = 0;
	}
	buffer_append_padded(held, search->line.text);
	buffer_append_byte(held, search->grep->delimiter);
	search->held_count++;
}

/* False if the rest of the file does not matter. */
static bool select_line(struct file_search *search)
{
	struct grep *grep = search->grep;

	search->selected++;
	if (grep->report != REPORT_LINES)
		return grep->report == REPORT_COUNT;
	if (is_in_binary_file(grep)) {
		search->printer.has_withheld = grep->has_printed = true;
		return false;
	}
	/* Under -v, adjacent lines are one group even if some are withheld. */
	if (!(grep->inverts && search->follows_selected))
		print_separator(&search->printer, search->line.number);
	search->follows_selected = true;
	while (search->held_count) {
		struct line held = take_held_line(search);

		print_line(&search->printer, &held, false);
	}
	search->after_left = print_line(&search->printer, &search->line, true) ? grep->after : 0;
	return true;
}

/* Trailing context ends at a line that is withheld. */
static void pass_line(struct file_search *search)
{
	search->follows_selected = false;
	if (search->after_left) {
		search->after_left--;
		if (!is_in_binary_file(search->grep) && !print_line(&search->printer, &search->line, false))
			search->after_left = 0;
	} else if (search->grep->before) {
		hold_line(search);
	}
}

/* Under -v: can lines that do not match be selected together, to be counted or printed as they are? */
static bool selects_in_bulk(const struct file_search *search)
{
	const struct grep *grep = search->grep;

	if (!FAVOURS_SPEED || grep->most != NOT_GIVEN || grep->has_context || grep->reader.is_binary)
		return false;
	return grep->report == REPORT_COUNT ||
	       (grep->report == REPORT_LINES && !grep->only_matches && !grep->shows_name &&
	        !grep->numbers_lines && !grep->is_decorated);
}

/*
 * Select all of these lines at once. Returns false, and selects none, if one must be withheld as invalid
 * text.
 */
static bool select_lines(struct file_search *search, struct text lines, size_t count)
{
	struct grep *grep = search->grep;

	if (grep->report == REPORT_LINES) {
		if (utf8_locale() && !utf8_is_valid(lines))
			return false;
		output_line(search->printer.output, text_slice(lines, 0, lines.len - 1), grep->delimiter);
	}
	search->selected += count;
	return true;
}

/*
 * Skip the unread lines that cannot match, and return how many bytes were skipped. The last few are left
 * unread, because -B may need them as leading context. They will replace the lines that are held now.
 */
static size_t pass_unmatched_lines(struct file_search *search)
{
	struct grep *grep = search->grep;
	struct text lines = reader_unread(&grep->reader);
	size_t count = SIZE_MAX;

	if (grep->visits_each_line || (grep->inverts && !selects_in_bulk(search)))
		return 0;
	lines.len = matcher_rule_out_lines(&grep->matcher, lines, grep->delimiter);
	lines.len = scan_past_last(lines, grep->delimiter);
	for (; lines.len && search->skipping.wait < grep->before; search->skipping.wait++)
		lines.len = scan_past_last(text_slice(lines, 0, lines.len - 1), grep->delimiter);
	if (!lines.len)
		return 0;
	/*
	 * If line numbers are not printed, they only have to show that there is a gap, so adding 1 is
	 * enough.
	 */
	if (grep->numbers_lines || (grep->inverts && grep->report == REPORT_COUNT))
		scan_lines(lines, grep->delimiter, &count);
	else
		count = 1;
	if (FAVOURS_SPEED && grep->inverts && !select_lines(search, lines, count))
		return 0;
	search->line.number += count;
	search->line.offset += lines.len;
	reader_consume(&grep->reader, lines.len);
	return lines.len;
}

static bool is_sparse(const struct stat *status)
{
	enum { BLOCK_BYTES = 512 };

	return S_ISREG(status->st_mode) && status->st_blocks < status->st_size / BLOCK_BYTES;
}

/*
 * Where a NUL ends a line, a hole in a sparse file is a run of empty lines. They need not be read unless
 * they would be selected or printed as context.
 */
static COLD void pass_hole(struct file_search *search)
{
	struct grep *grep = search->grep;
	struct reader *reader = &grep->reader;
	bool nul_ends_line = grep->delimiter ? reader->is_binary : search->line.number != 0;

	if (!nul_ends_line || search->after_left || (grep->before && !is_in_binary_file(grep)) ||
	    matcher_accepts(&grep->matcher, reader_unread(reader)) != grep->inverts)
		return;
	off_t lines = reader_skip_hole(reader);

	search->line.number += lines;
	search->line.offset += lines;
	search->follows_selected &= !lines;
}

void search_lines(struct grep *grep, const struct stat *status)
{
	struct file_search search = { .grep = grep, .printer = printer_for(grep, status) };
	struct reader *reader = &grep->reader;
	struct line *line = &search.line;
	bool may_have_holes = ENABLE_FEATURE_GREP_SKIP_HOLES && is_sparse(status);

	while (search.selected < grep->most || search.after_left) {
		if (!search.after_left && scan_is_due(&search.skipping, reader))
			note_scan(&search.skipping, pass_unmatched_lines(&search), WORTH_A_SEARCH);
		if (may_have_holes && !reader_has_unread(reader))
			pass_hole(&search);
		enum line_kind kind = reader_next_in_block(reader, &line->text)
		                              ? LINE_TERMINATED
		                              : reader_next(reader, &line->text);

		if (kind == LINE_NONE)
			break;
		if (search.selected == grep->most)
			search.past_limit += (off_t)line->text.len + (kind == LINE_TERMINATED);
		if (ENABLE_FEATURE_GREP_GNU_OPTIONS && is_in_binary_file(grep) &&
		    grep->binary_files == BINARY_NEVER_MATCHES) {
			search.selected = 0;
			break;
		}
		/* A binary file gets no warning: it may be UTF-16, and its line ends mean nothing. */
		if (ENABLE_FEATURE_GREP_LIST_WARNINGS && !line->number && !reader->is_binary)
			warn_of_lists(&grep->odd_lists, reader->name, line->text);
		line->number++;
		bool matches = matcher_accepts(&grep->matcher, line->text);

		if (matches == grep->inverts || search.selected == grep->most)
			pass_line(&search);
		else if (!select_line(&search))
			break;
		line->offset += line->text.len + 1;
	}
	/* The next reader of a shared input starts after the last selected line. A pipe cannot go back. */
	if (search.past_limit)
		(void)lseek(reader->fd, -search.past_limit, SEEK_CUR);
	print_summary(&search.printer, search.selected);
	/* BusyBox's -L succeeds if it names a file. */
	if (in_busybox_dialect() && grep->report == REPORT_OTHER_FILES)
		grep->has_selected |= search.selected == 0;
	else
		grep->has_selected |= search.selected != 0;
	buffer_release(&search.held);
}
