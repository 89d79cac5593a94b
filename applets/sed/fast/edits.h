/* Faster forms of single commands. They keep no state. */
#ifndef APPLETS_SED_FAST_EDITS_H
#define APPLETS_SED_FAST_EDITS_H

#include "applets/sed/program.h"
#include "applets/sed/run/space.h"
#include "libbb/io/reader.h"
#include "libbb/text/utf8.h"

/*
 * A refill makes the pattern space copy what it has borrowed, and under N;P;D it would never borrow
 * again. So in the first lines of a block, look whether its text is what precedes the line.
 */
static HOT_INLINE void borrow_again(struct space *space, const struct reader *reader, struct text line)
{
	enum { FIRST_BYTES = 2048 };
	size_t before = line.data - reader->block.data;

	if (before > FIRST_BYTES || before <= space->text.len || line.data[-1] != reader->delimiter)
		return;
	struct text preceding = { line.data - 1 - space->text.len, space->text.len };

	if (text_equals(preceding, space->text))
		space_borrow(space, preceding);
}

/* Lines that lie side by side in the reader's block need no copy to be joined. */
static HOT_INLINE bool join_in_place(struct space *space, const struct reader *reader, struct text line)
{
	if (!space->is_borrowed)
		borrow_again(space, reader, line);
	if (!space->is_borrowed || text_end(space->text) + 1 != line.data)
		return false;
	space->text.len += 1 + line.len;
	return true;
}

/* Where s deletes only the start or the end, the rest can stay where it is. */
static HOT_INLINE bool trim_in_place(struct space *space, const struct substitution *s, size_t made,
                                     size_t copied)
{
	if (!made)
		space_drop_front(space, copied);
	else if (!s->part_count && !s_has(s, S_GLOBAL) && copied == space->text.len)
		space_drop_back(space, space->text.len - made);
	else
		return false;
	return true;
}

/*
 * \U and \L: append as much of the text as is ASCII in that case, and return how much that is. It is not in
 * shortcuts.h, because the code that calls it is itself called by a shortcut.
 */
static ALWAYS_INLINE size_t shortcut_case(struct buffer *result, struct text text, bool raises)
{
	if (!ENABLE_FEATURE_FAST_PATH)
		return 0;
	char *to = buffer_reserve(result, text.len);
	unsigned first = raises ? 'a' : 'A';
	size_t at = 0;

	for (unsigned byte; at < text.len && (byte = (unsigned char)text.data[at]) < ASCII_LIMIT; at++)
		to[at] = (char)(byte - first <= 'z' - 'a' ? byte ^ CASE_BIT : byte);
	result->len += at;
	return at;
}

#endif
