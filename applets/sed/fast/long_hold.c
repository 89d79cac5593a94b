/*
 * g, h and G without copying a long hold space. The pattern space borrows from the hold space's
 * store as it does from the reader, and G writes the pattern space into spare capacity before the hold
 * space's text. So 1!G;h;$!d costs the bytes that it adds, and not the square of its input.
 *
 * Only h, H and x change the hold space while the pattern space is live. H and x end the loan
 * first, and h leaves the text where it is.
 */
#include "applets/sed/fast/fast.h"

bool move_to_hold(struct editor *ed)
{
	struct space *pattern = &ed->pattern;
	struct space *hold = &ed->hold;

	if (!pattern->is_borrowed) {
		struct buffer spare = hold->store;

		hold->store = pattern->store;
		pattern->store = spare;
	} else if (!borrows_from_hold(ed)) {
		return false;
	}
	hold->text = pattern->text;
	hold->store.len = text_end(hold->text) - hold->store.data;
	space_borrow(pattern, hold->text);
	return true;
}

/*
 * Join the spaces with one copy, as a plain G does. A gap is left in front, so that after an h the next G
 * can prepend without copying.
 */
static void join_after_gap(struct editor *ed)
{
	struct buffer *result = &ed->scratch;
	size_t gap = ed->hold.text.len / 2;

	result->len = 0;
	buffer_reserve(result, gap + ed->pattern.text.len + 1 + ed->hold.text.len);
	result->len = gap;
	buffer_append(result, ed->pattern.text);
	buffer_append_byte(result, ed->delimiter);
	buffer_append(result, ed->hold.text);
	space_adopt(&ed->pattern, result);
	space_drop_front(&ed->pattern, gap);
}

void prepend_to_hold(struct editor *ed)
{
	struct text front = ed->pattern.text;
	size_t gap = ed->hold.text.data - ed->hold.store.data;

	if (gap <= front.len) {
		join_after_gap(ed);
		return;
	}
	char *start = ed->hold.store.data + gap - front.len - 1;

	memcpy(start, front.data, front.len);
	start[front.len] = ed->delimiter;
	space_borrow(&ed->pattern, (struct text){ start, front.len + 1 + ed->hold.text.len });
}
