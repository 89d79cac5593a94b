/* A tree in which the hash of a name, two bits at a time, is the way down. It never needs resizing. */
#include "applets/sed/parse/names.h"

#include "libbb/base/alloc.h"

struct name *find_name(struct name **table, struct text text)
{
	uint32_t hash = 0x811c9dc5; /* FNV-1a */

	for (size_t i = 0; i < text.len; i++)
		hash = (hash ^ (unsigned char)text.data[i]) * 0x01000193;
	for (; *table; hash >>= 2) {
		if (text_equals((*table)->text, text))
			return *table;
		table = &(*table)->children[hash % 4];
	}
	*table = xcalloc(1, sizeof(**table));
	(*table)->text = text;
	return *table;
}
