#include "libbb/diff/lines.h"

#include "libbb/base/alloc.h"
#include "libbb/scan/scan.h"
#include "libbb/text/buffer.h"

static struct lines lines_of(struct text text, size_t most)
{
	struct buffer list = { 0 };

	for (size_t at = 0, count = 0;; count++) {
		struct line *line = buffer_push(&list, sizeof(*line));

		line->start = text.data + at;
		if (at == text.len || count == most)
			return (struct lines){ (struct line *)list.data, count };
		at += scan_byte(text_slice(text, at, text.len), '\n');
		if (at < text.len)
			at++;
	}
}

static size_t hash_of(struct text text)
{
	uint32_t hash = 0;

	for (size_t i = 0; i < text.len; i++) {
		hash = (hash + (unsigned char)text.data[i]) * 0x9e3779b1;
		hash ^= hash >> 15;
	}
	return hash;
}

/* The table holds the first old line of each kind, and a kind is the index of its slot. */
static size_t slot_for(struct line *const *table, size_t size, const struct line *line)
{
	size_t slot = hash_of(line_text(line)) % size;

	while (table[slot] && !text_equals(line_text(table[slot]), line_text(line)))
		slot = (slot + 1) % size;
	return slot;
}

void split_lines(struct lines sides[SIDES], const struct text texts[SIDES], size_t most)
{
	sides[OLD] = lines_of(texts[OLD], most);
	sides[NEW] = lines_of(texts[NEW], most);
	struct line *old_end = sides[OLD].list + sides[OLD].count;
	size_t size = 2 * sides[OLD].count + 1;
	struct line **table = xcalloc(size, sizeof(struct line *));

	for (struct line *line = sides[OLD].list; line < old_end; line++) {
		line->kind = slot_for(table, size, line);
		if (!table[line->kind])
			table[line->kind] = line;
	}
	for (struct line *line = sides[NEW].list; line < sides[NEW].list + sides[NEW].count; line++) {
		line->kind = slot_for(table, size, line);
		if (table[line->kind])
			line->has_partner = table[line->kind]->has_partner = true;
	}
	for (struct line *line = sides[OLD].list; line < old_end; line++)
		line->has_partner = table[line->kind]->has_partner;
	release(table);
}
