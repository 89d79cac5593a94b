/* What grep prints for one file: lines with their prefixes and colors, a count, or the name. */
#include "applets/grep/grep.h"

#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/text/utf8.h"

#define HAS_LAYOUT(grep, setting) (ENABLE_FEATURE_GREP_LAYOUT && (grep)->setting)

struct printer printer_for(struct grep *grep, const struct stat *status)
{
	struct printer printer = { .grep = grep, .output = standard_output() };

	/* Room for the largest number that a file of this size can need. */
	if (HAS_LAYOUT(grep, aligns)) {
		uint64_t size = S_ISREG(status->st_mode) ? status->st_size : INT64_MAX;
		char storage[DECIMAL_SIZE];

		printer.number_width = decimal_text(storage, grep->numbers_lines ? size + 1 : size).len;
	}
	return printer;
}

static char mark_of(bool is_selected)
{
	return is_selected ? ':' : '-';
}

static void print_mark(const struct printer *printer, char mark)
{
	paint(&printer->grep->palette, PART_SEPARATOR, (struct text){ &mark, 1 });
}

/* After the name comes a mark or a newline, or under -Z a NUL. */
static void print_name(const struct printer *printer, char after)
{
	const struct grep *grep = printer->grep;

	paint(&grep->palette, PART_NAME, text_of(grep->reader.name));
	if (HAS_LAYOUT(grep, ends_names_in_nul))
		output_byte(printer->output, '\0');
	else if (after == '\n')
		output_byte(printer->output, after);
	else
		print_mark(printer, after);
}

static void print_number(const struct printer *printer, enum part part, uint64_t number, char mark)
{
	char storage[DECIMAL_SIZE];
	struct text digits = decimal_text(storage, number);

	for (; digits.len < printer->number_width; digits.len++) {
		digits.data--;
		storage[digits.data - storage] = ' ';
	}
	paint(&printer->grep->palette, part, digits);
	print_mark(printer, mark);
}

static void print_prefix(const struct printer *printer, const struct line *line, char mark)
{
	const struct grep *grep = printer->grep;

	if (grep->shows_name)
		print_name(printer, mark);
	if (grep->numbers_lines)
		print_number(printer, PART_LINE_NUMBER, line->number, mark);
	if (HAS_LAYOUT(grep, shows_offsets))
		print_number(printer, PART_OFFSET, line->offset, mark);
	if (HAS_LAYOUT(grep, aligns) && line->text.len &&
	    (grep->shows_name || grep->numbers_lines || grep->shows_offsets))
		output_byte(printer->output, '\t');
}

static enum part part_of_match(bool is_selected)
{
	return is_selected ? PART_SELECTED_MATCH : PART_CONTEXT_MATCH;
}

static void paint_line(const struct printer *printer, struct text line, bool is_selected)
{
	const struct grep *grep = printer->grep;
	const struct palette *palette = &grep->palette;
	bool is_swapped = grep->inverts && palette->swaps_lines;
	enum part of_line = is_selected != is_swapped ? PART_SELECTED_LINE : PART_CONTEXT_LINE;
	enum part of_match = part_of_match(is_selected);
	size_t done = 0;

	if (is_selected != grep->inverts && has_color(palette, of_match)) {
		struct matches matches = matches_in(&grep->matcher, line);

		for (struct span match; next_match(&matches, &match); done = match.end) {
			start_color(palette, of_line);
			output_write(printer->output, text_slice(line, done, match.start));
			paint(palette, of_match, text_slice(line, match.start, match.end));
		}
	}
	/*
	 * A final CR is printed after the color has ended. Ending a color erases to the end of the line,
	 * which after a CR would wipe the whole line.
	 */
	bool ends_in_cr = done < line.len && text_end(line)[-1] == '\r';
	size_t end = ends_in_cr ? line.len - 1 : line.len;

	if (done < end)
		paint(palette, of_line, text_slice(line, done, end));
	output_write(printer->output, text_slice(line, end, line.len));
}

/* Not inlined, so that the plain case needs no more stack or registers for it. */
static COLD void print_decorated(const struct printer *printer, const struct line *piece, bool is_selected)
{
	const struct grep *grep = printer->grep;

	print_prefix(printer, piece, mark_of(is_selected));
	if (ENABLE_FEATURE_GREP_COLOR && !grep->only_matches)
		paint_line(printer, piece->text, is_selected);
	else
		paint(&grep->palette, part_of_match(is_selected), piece->text);
	output_byte(printer->output, grep->delimiter);
	if (HAS_LAYOUT(grep, flushes_lines))
		output_flush(printer->output);
}

/* A piece is a line, or under -o a match. False if it is withheld. */
static bool print_piece(struct printer *printer, const struct line *piece, bool is_selected)
{
	const struct grep *grep = printer->grep;

	if (!in_busybox_dialect() && utf8_locale() && grep->binary_files != BINARY_AS_TEXT &&
	    !utf8_is_valid(piece->text)) {
		printer->has_withheld = true;
		return false;
	}
	if ((ENABLE_FEATURE_GREP_COLOR || ENABLE_FEATURE_GREP_LAYOUT) && grep->is_decorated) {
		print_decorated(printer, piece, is_selected);
		return true;
	}
	if (grep->shows_name) {
		output_write(printer->output, text_of(grep->reader.name));
		output_byte(printer->output, mark_of(is_selected));
	}
	if (grep->numbers_lines)
		output_number(printer->output, piece->number, mark_of(is_selected));
	output_line(printer->output, piece->text, grep->delimiter);
	return true;
}

static bool print_matches(struct printer *printer, const struct line *line, bool is_selected)
{
	struct matches matches = matches_in(&printer->grep->matcher, line->text);

	for (struct span match; next_match(&matches, &match);) {
		struct line piece = { text_slice(line->text, match.start, match.end), line->number,
			              line->offset + match.start };

		if (!print_piece(printer, &piece, is_selected))
			return false;
	}
	return true;
}

static bool joins_group(const struct printer *printer, uint64_t selected_number)
{
	const struct grep *grep = printer->grep;
	/*
	 * GNU grep counts a withheld line as the start of a group if trailing context was asked for. That
	 * group is taken to be at the start of the file.
	 */
	bool has_group = printer->last_printed || (printer->has_withheld && grep->after);

	return has_group && selected_number - printer->last_printed - 1 <= grep->before;
}

void print_separator(struct printer *printer, uint64_t selected_number)
{
	struct grep *grep = printer->grep;

	if (grep->has_context && grep->has_printed && grep->group_separator &&
	    !joins_group(printer, selected_number)) {
		paint(&grep->palette, PART_SEPARATOR, text_of(grep->group_separator));
		output_byte(printer->output, '\n');
	}
	grep->has_printed = true;
}

bool print_line(struct printer *printer, const struct line *line, bool is_selected)
{
	const struct grep *grep = printer->grep;
	bool is_printed = true;

	if (!grep->only_matches)
		is_printed = print_piece(printer, line, is_selected);
	else if (is_selected != grep->inverts)
		is_printed = print_matches(printer, line, is_selected);
	if (is_printed)
		printer->last_printed = line->number;
	return is_printed;
}

/* Scripts write >/dev/null for -q, and expect the same silence. */
static bool is_output_discarded(const struct grep *grep)
{
	struct stat null;

	return !stat("/dev/null", &null) && same_file(&null, &grep->output);
}

void print_summary(const struct printer *printer, uint64_t selected)
{
	const struct grep *grep = printer->grep;

	if (grep->report == REPORT_COUNT) {
		if (grep->shows_name)
			print_name(printer, ':');
		output_number(printer->output, selected, '\n');
	} else if (grep->report == (selected ? REPORT_MATCHING_FILES : REPORT_OTHER_FILES)) {
		print_name(printer, '\n');
	} else if (!in_busybox_dialect() && printer->has_withheld &&
	           grep->binary_files == BINARY_WITHHELD && !is_output_discarded(grep)) {
		output_flush_all();
		complain("%s: binary file matches", grep->reader.name);
	}
}
