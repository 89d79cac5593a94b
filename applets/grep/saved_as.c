/*
 * Warnings about a -f list that was saved in UTF-16, with a byte-order mark or with CRLF. Its patterns then
 * miss, unless the input was saved the same way.
 */
#include "applets/grep/grep.h"

#include "libbb/io/output.h"
#include "libbb/process/message.h"
#include "libbb/scan/scan.h"
#include "libbb/text/saved_text.h"

/*
 * Without a byte-order mark, UTF-16 is recognized by its first two characters: both have a NUL in the same
 * half.
 */
static bool is_utf16(struct text text)
{
	const char *bytes = text.data;

	if (text_take(&text, "\xff\xfe") || text_take(&text, "\xfe\xff"))
		return true;
	/* In BusyBox's dialect a NUL ends a line, so such bytes are two short lines. */
	return !in_busybox_dialect() && text.len >= 4 && !bytes[0] != !bytes[1] && !bytes[0] == !bytes[2] &&
	       !bytes[1] == !bytes[3];
}

/* Does a line end in CR? A pattern that is only a CR may be there on purpose, and does not count. */
static bool has_crlf(struct text text, bool is_list)
{
	for (size_t at = 0; (at += scan_byte(text_slice(text, at, text.len), '\r')) < text.len; at++) {
		bool is_alone = !at || text.data[at - 1] == '\n';

		if ((at + 1 == text.len || text.data[at + 1] == '\n') && !(is_list && is_alone))
			return true;
	}
	return false;
}

/* A bit for each way in which the text is saved. */
static unsigned ways_of(struct text text, bool is_list)
{
	if (is_utf16(text))
		return 1 << SAVED_AS_UTF16;
	unsigned ways = text_take(&text, BYTE_ORDER_MARK) ? 1 << SAVED_WITH_BOM : 0;

	return has_crlf(text, is_list) ? ways | 1 << SAVED_WITH_CRLF : ways;
}

void note_list(struct odd_lists *lists, const char *name, struct text text)
{
	unsigned ways = ways_of(text, true);

	for (enum saved_as way = 0; way < WAYS_OF_SAVING; way++)
		if (ways >> way & 1 && !lists->names[way])
			lists->names[way] = name;
}

void warn_of_lists(struct odd_lists *lists, const char *input_name, struct text first_line)
{
	static const struct {
		const char *state, *effect;
	} causes[WAYS_OF_SAVING] = {
		[SAVED_AS_UTF16] = { "is in UTF-16", "its patterns match only UTF-16" },
		[SAVED_WITH_BOM] = { "has a byte-order mark", "the mark is part of its first pattern" },
		[SAVED_WITH_CRLF] = { "has CRLF line ends", "the CR is part of each pattern" },
	};

	for (enum saved_as way = 0; way < WAYS_OF_SAVING; way++) {
		if (!lists->names[way] || ways_of(first_line, false) >> way & 1)
			continue;
		output_flush_all();
		complain("warning: %s %s, unlike %s: %s", lists->names[way], causes[way].state, input_name,
		         causes[way].effect);
		lists->names[way] = NULL;
	}
}
