/* The patterns of grep as they are gathered, and where each came from. */
#include "applets/grep/grep.h"

#include "applets/grep/match.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/scan/scan.h"

struct origin {
	const char *file; /* NULL for the command line */
	size_t end;       /* of its patterns in the text */
};

/* In BusyBox a NUL ends a line in a file of patterns too. */
static void end_lines_at_nul(struct buffer *text)
{
	for (size_t at = 0; at < text->len; at++)
		if (!text->data[at])
			text->data[at] = '\n';
}

void add_patterns(struct patterns *patterns, const char *value, bool is_file)
{
	struct buffer *text = &patterns->text;
	size_t start = text->len;

	if (is_file)
		xread_file(value, text, SIZE_MAX);
	else
		buffer_format(text, "%s\n", value);
	if (ENABLE_FEATURE_GREP_LIST_WARNINGS && is_file && start < text->len)
		note_list(&patterns->odd_lists, value, text_slice(buffer_text(text), start, text->len));
	if (in_busybox_dialect() && is_file)
		end_lines_at_nul(text);
	if (text->len && text->data[text->len - 1] != '\n')
		buffer_append_byte(text, '\n');
	struct origin origin = { is_file ? value : NULL, text->len };

	buffer_append(&patterns->origins, (struct text){ (const char *)&origin, sizeof(origin) });
}

bool are_all_empty(const struct patterns *patterns)
{
	for (size_t at = 0; at < patterns->text.len; at++)
		if (patterns->text.data[at] != '\n')
			return false;
	return patterns->text.len;
}

void keep_one_pattern(struct patterns *patterns)
{
	struct buffer *text = &patterns->text;
	size_t len = text->len ? text_find(buffer_text(text), '\n') + 1 : 0;

	if (len < text->len && !same_bytes(text->data, text->data + len, text->len - len))
		die(STATUS_USAGE, "-P takes only one pattern");
	text->len = len;
}

/* A quick test that spares the entries of a long list, such as ads\.example, from being parsed. */
static bool may_be_bad(struct text pattern)
{
	for (const char *at = pattern.data; at < text_end(pattern); at++)
		if (*at == '[' || *at == '(' || *at == '{' || (*at == '\\' && at[1] != '.'))
			return true;
	return false;
}

/* False if any is bad. */
static bool check_lines(struct text lines, const char *file, unsigned flags)
{
	bool are_good = true;

	for (size_t number = 1; lines.len; number++) {
		struct text pattern = text_slice(lines, 0, scan_byte(lines, '\n'));
		const char *fault = may_be_bad(pattern) ? fault_in_pattern(pattern, flags) : NULL;
		char storage[DECIMAL_SIZE];

		if (fault && file)
			complain("%s:%s: %s", file, decimal_text(storage, number).data, fault);
		else if (fault)
			complain("%s", fault);
		are_good &= !fault;
		lines = text_slice(lines, pattern.len + 1, lines.len);
	}
	return are_good;
}

void check_patterns(const struct patterns *patterns, unsigned flags)
{
	const struct origin *origins = (const void *)patterns->origins.data;
	size_t count = patterns->origins.len / sizeof(*origins);
	bool are_good = true;

	if (regex_has(flags, REGEX_FIXED | REGEX_PERL))
		return;
	for (size_t i = 0, start = 0; i < count; start = origins[i++].end)
		if (start < origins[i].end)
			are_good &=
				check_lines(text_slice(buffer_text(&patterns->text), start, origins[i].end),
			                    origins[i].file, flags);
	if (!are_good)
		give_up(STATUS_USAGE);
}
