/* The unified format, as GNU patch reads it. */
#include "libbb/base/alloc.h"
#include "libbb/diff/diff.h"
#include "libbb/diff/lines.h"
#include "libbb/text/visible.h"

#define BOLD "1"
#define REVERSE "7"
#define NO_REVERSE "27"
#define RED "31"
#define GREEN "32"
#define CYAN "36"

struct printer {
	struct output *output;
	enum diff_style style;
	struct diff_window window;
};

/* An index of a line on each side. */
struct place {
	size_t old, new;
};

/*
 * With colors, an escape is shown in reverse video, so that it cannot be mistaken for text that looks like
 * one.
 */
static void print_visibly(const struct printer *printer, struct text text)
{
	struct buffer escapes = { 0 };

	while (text.len) {
		size_t len = harmless_len(text);

		output_write(printer->output, text_slice(text, 0, len));
		text = text_slice(text, len, text.len);
		if (!text.len)
			break;
		escapes.len = 0;
		take_escaped(&escapes, &text);
		output_format(printer->output,
		              printer->style == DIFF_COLORED ? "\33[" REVERSE "m%s\33[" NO_REVERSE "m"
		                                             : "%s",
		              buffer_string(&escapes));
	}
	buffer_release(&escapes);
}

/* The color may be NULL. */
static void print_line(const struct printer *printer, const char *color, const char *mark, struct text text)
{
	bool is_colored = color && printer->style == DIFF_COLORED;

	if (is_colored)
		output_format(printer->output, "\33[%sm", color);
	output_write(printer->output, text_of(mark));
	if (printer->style == DIFF_EXACT)
		output_write(printer->output, text);
	else
		print_visibly(printer, text);
	output_write(printer->output, text_of(is_colored ? "\33[0m\n" : "\n"));
}

static void print_text_line(const struct printer *printer, const char *color, const char *mark,
                            const struct line *line)
{
	struct text text = line_text(line);
	bool has_newline = text_end(text)[-1] == '\n';

	print_line(printer, color, mark, text_slice(text, 0, has_newline ? text.len - 1 : text.len));
	if (!has_newline)
		print_line(printer, NULL, "\\ ", text_of("No newline at end of file"));
}

/* git refuses a path with a component that is a dot or empty. The caller releases the new one. */
static char *plain_path(const char *path)
{
	struct buffer plain = { 0 };
	bool starts_component = *path != '/';

	for (const char *at = path; *at; at++) {
		if (starts_component && (at[0] == '/' || (at[0] == '.' && at[1] == '/')))
			continue;
		buffer_append_byte(&plain, *at);
		starts_component = *at == '/';
	}
	return buffer_string(&plain);
}

/*
 * A name goes in quotes, with the escapes of C, only where it must: BusyBox's patch knows none. A tab
 * after a name shows that the spaces within it belong to it.
 */
static void print_names(const struct printer *printer, const struct change *change)
{
	char *path = plain_path(change->path);
	struct buffer name = { 0 };
	bool needs_quotes = false;

	buffer_append_byte(&name, '"');
	for (const char *at = path; *at; at++) {
		unsigned char byte = *at;
		bool is_control = byte < ' ' || byte == 0x7f;
		bool is_escaped = is_one_of(byte, "\"\\");

		buffer_format(&name, is_control ? "\\%03o" : is_escaped ? "\\%c" : "%c", byte);
		needs_quotes |= is_control || is_escaped || (byte == ' ' && (at == path || !at[1]));
	}
	if (needs_quotes || find_in(path, ' '))
		buffer_append_byte(&name, needs_quotes ? '"' : '\t');
	struct text shown = text_slice(buffer_text(&name), needs_quotes ? 0 : 1, name.len);

	print_line(printer, BOLD, "--- ", change->creates_file ? text_of("/dev/null") : shown);
	print_line(printer, BOLD, "+++ ", shown);
	buffer_release(&name);
	release(path);
}

/* An empty range is named by the line before it. */
static void append_range(struct buffer *head, char sign, size_t start, size_t end)
{
	buffer_format(head, " %c%s", sign, DECIMAL(end > start ? start + 1 : start));
	if (end - start != 1)
		buffer_format(head, ",%s", DECIMAL(end - start));
}

static void print_hunk(const struct printer *printer, struct place at, struct place end)
{
	const struct line *old = printer->window.sides[OLD].list, *new = printer->window.sides[NEW].list;
	const size_t *before = printer->window.lines_before;
	struct buffer head = { 0 };

	append_range(&head, '-', before[OLD] + at.old, before[OLD] + end.old);
	append_range(&head, '+', before[NEW] + at.new, before[NEW] + end.new);
	buffer_format(&head, " @@");
	print_line(printer, CYAN, "@@", buffer_text(&head));
	buffer_release(&head);
	while (at.old < end.old || at.new < end.new) {
		if (old[at.old].is_changed) {
			print_text_line(printer, RED, "-", &old[at.old++]);
		} else if (new[at.new].is_changed) {
			print_text_line(printer, GREEN, "+", &new[at.new ++]);
		} else {
			print_text_line(printer, NULL, " ", &old[at.old++]);
			at.new ++;
		}
	}
}

static void pass_changes(const struct lines sides[SIDES], struct place *at)
{
	while (sides[OLD].list[at->old].is_changed)
		at->old++;
	while (sides[NEW].list[at->new].is_changed)
		at->new ++;
}

/* Returns how many there were. */
static size_t pass_common_lines(const struct lines sides[SIDES], struct place *at)
{
	size_t start = at->old;

	for (; at->old < sides[OLD].count && !sides[OLD].list[at->old].is_changed &&
	       !sides[NEW].list[at->new].is_changed;
	     at->old++)
		at->new ++;
	return at->old - start;
}

static bool is_at_end(const struct lines sides[SIDES], struct place at)
{
	return at.old == sides[OLD].count && at.new == sides[NEW].count;
}

static struct place moved_back(struct place at, size_t lines)
{
	return (struct place){ at.old - lines, at.new - lines };
}

static void print_hunks(const struct printer *printer)
{
	const struct lines *sides = printer->window.sides;
	struct place at = { 0 };

	for (size_t common = pass_common_lines(sides, &at); !is_at_end(sides, at);) {
		struct place start = moved_back(at, MIN(common, CONTEXT_LINES));

		/* Changes whose contexts touch share a hunk. */
		do {
			pass_changes(sides, &at);
			common = pass_common_lines(sides, &at);
		} while (common <= (size_t)2 * CONTEXT_LINES && !is_at_end(sides, at));
		print_hunk(printer, start, moved_back(at, common - MIN(common, CONTEXT_LINES)));
	}
}

void write_diff(struct output *output, const struct change *change, enum diff_style style)
{
	struct printer printer = { output, style, { .rest = { change->old, change->new } } };

	print_names(&printer, change);
	while (next_window(&printer.window))
		print_hunks(&printer);
}
