#include "applets/sed/run/space.h"

void space_set(struct space *space, struct text text)
{
	space->store.len = 0;
	buffer_append_padded(&space->store, text);
	space->text = buffer_text(&space->store);
	space->is_borrowed = false;
}

void space_clear(struct space *space)
{
	space_set(space, (struct text){ NULL, 0 });
}

char *space_own(struct space *space)
{
	if (space->is_borrowed)
		space_set(space, space->text);
	return space->store.data + space->store.len - space->text.len;
}

void space_append(struct space *space, char delimiter, struct text text)
{
	enum { WORTH_MOVING = 1024 };
	struct buffer *store = &space->store;
	size_t dropped = space_own(space) - store->data;

	/* Each dropped byte pays for moving one that is left. */
	if (dropped > space->text.len + WORTH_MOVING) {
		buffer_drop_front(store, dropped);
		dropped = 0;
	}
	if (store->capacity - store->len <= text.len + 1)
		buffer_reserve(store, text.len + 1);
	char *end = store->data + store->len;

	store->len += text.len + 1;
	*end = delimiter;
	copy_padded(end + 1, text);
	space->text = text_slice(buffer_text(store), dropped, store->len);
}

void space_adopt(struct space *space, struct buffer *buffer)
{
	/* Field by field: a wider load has to wait for the store of the length to finish. */
	char *data = buffer->data;
	size_t capacity = buffer->capacity;

	buffer->data = space->store.data;
	buffer->capacity = space->store.capacity;
	space->store.data = data;
	space->store.capacity = capacity;
	space->store.len = buffer->len;
	space->text = buffer_text(&space->store);
	space->is_borrowed = false;
	buffer->len = 0;
}
