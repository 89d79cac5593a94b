/* Selecting the lines of one file, and printing them with their context. */
#include "applets/grep/grep.h"
#include "libbb/fast/backoff.h"
#include "libbb/message.h"
#include "libbb/output.h"
#include "libbb/utf8.h"

struct file_search {
	struct grep *grep;
	struct output *output;
	uint64_t line_number; /* exact only under -n, but it always shows a gap */
	uint64_t selected;
	uint64_t last_printed; /* the number of that line, or 0 */
	uint64_t after_left;   /* lines of context still to print */
	/* Copies of the latest unprinted lines, each with its delimiter, from held_start on. */
	struct buffer held;
	size_t held_start;
	uint64_t held_count;
	struct backoff skipping;
	bool has_withheld; /* a line was not printed because it is not text */
};

static void print_piece(struct file_search *search, struct text piece, uint64_t number, char mark)
{
	const struct grep *grep = search->grep;

	if (utf8_locale() && !grep->binary_is_text && !utf8_is_valid(piece)) {
		search->has_withheld = true;
		return;
	}
	if (grep->shows_name) {
		output_write(search->output, text_of(grep->reader.name));
		output_byte(search->output, mark);
	}
	if (grep->numbers_lines)
		output_number(search->output, number, mark);
	output_line(search->output, piece, grep->delimiter);
}

static void print_matches(struct file_search *search, struct text line, uint64_t number, char mark)
{
	struct matches matches = matches_in(&search->grep->matcher, line);

	for (struct span match; next_match(&matches, &match);)
		print_piece(search, text_slice(line, match.start, match.end), number, mark);
}

static void print_line(struct file_search *search, struct text line, uint64_t number, bool is_selected)
{
	struct grep *grep = search->grep;
	char mark = is_selected ? ':' : '-';

	if (grep->has_context && grep->has_printed &&
	    (!search->last_printed || number != search->last_printed + 1))
		output_format(search->output, "--\n");
	grep->has_printed = true;
	search->last_printed = number;
	if (!grep->only_matches)
		print_piece(search, line, number, mark);
	else if (is_selected != grep->inverts)
		print_matches(search, line, number, mark);
}

static struct text take_held_line(struct file_search *search)
{
	struct text rest = text_slice(buffer_text(&search->held), search->held_start, search->held.len);

	rest.len = scan_byte(rest, search->grep->delimiter);
	search->held_start += rest.len + 1;
	search->held_count--;
	return rest;
}

static void hold_line(struct file_search *search, struct text line)
{
	struct buffer *held = &search->held;

	if (search->held_count == search->grep->before)
		take_held_line(search);
	if (search->held_start > held->len / 2) {
		buffer_drop_front(held, search->held_start);
		search->held_start = 0;
	}
	buffer_append_padded(held, line);
	buffer_append_byte(held, search->grep->delimiter);
	search->held_count++;
}

/* False if the rest of the file does not matter. */
static bool select_line(struct file_search *search, struct text line)
{
	struct grep *grep = search->grep;

	search->selected++;
	if (grep->report != REPORT_LINES)
		return grep->report == REPORT_COUNT;
	if (grep->reader.is_binary) {
		search->has_withheld = grep->has_printed = true;
		return false;
	}
	while (search->held_count) {
		uint64_t number = search->line_number - search->held_count;

		print_line(search, take_held_line(search), number, false);
	}
	print_line(search, line, search->line_number, true);
	search->after_left = grep->after;
	return true;
}

static void pass_line(struct file_search *search, struct text line)
{
	if (search->after_left) {
		search->after_left--;
		if (!search->grep->reader.is_binary)
			print_line(search, line, search->line_number, false);
	} else if (search->grep->before) {
		hold_line(search, line);
	}
}

/* Pass the lines ahead that cannot match and are no context, and return their length. */
static size_t pass_unmatched_lines(struct file_search *search)
{
	const struct grep *grep = search->grep;
	struct text lines = reader_unread(&grep->reader);
	uint64_t count = UINT64_MAX;

	if (grep->inverts || grep->before || search->after_left)
		return 0;
	lines.len = matcher_rule_out_lines(&grep->matcher, lines, grep->delimiter);
	if (grep->numbers_lines) {
		lines.len = scan_lines(lines, grep->delimiter, &count);
	} else {
		lines.len = scan_past_last(lines, grep->delimiter);
		count = lines.len != 0;
	}
	search->line_number += count;
	reader_consume(&search->grep->reader, lines.len);
	return lines.len;
}

static void report_file(const struct file_search *search)
{
	const struct grep *grep = search->grep;
	const char *name = grep->reader.name;

	if (grep->report == REPORT_COUNT) {
		output_format(search->output, "%s%s%s\n", grep->shows_name ? name : "",
		              grep->shows_name ? ":" : "", DECIMAL(search->selected));
	} else if (grep->report == (search->selected ? REPORT_MATCHING_FILES : REPORT_OTHER_FILES)) {
		output_format(search->output, "%s\n", name);
	} else if (search->has_withheld) {
		output_flush_all();
		complain("%s: binary file matches", name);
	}
}

void search_lines(struct grep *grep)
{
	struct file_search search = { .grep = grep, .output = standard_output() };
	struct reader *reader = &grep->reader;
	struct text line;

	while (search.selected < grep->most || search.after_left) {
		if (scan_is_due(&search.skipping, reader))
			note_scan(&search.skipping, pass_unmatched_lines(&search));
		if (reader_next(reader, &line) == LINE_NONE)
			break;
		search.line_number++;
		bool matches = matcher_accepts(&grep->matcher, line);

		if (matches == grep->inverts || search.selected == grep->most)
			pass_line(&search, line);
		else if (!select_line(&search, line))
			break;
	}
	report_file(&search);
	grep->has_selected |= search.selected != 0;
	buffer_release(&search.held);
}
