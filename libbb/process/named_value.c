#include "libbb/process/named_value.h"

#include "libbb/base/alloc.h"
#include "libbb/text/buffer.h"

bool expects_values;

static struct named_value *latest;

struct named_value *add_named_value(struct text name, const char *text)
{
	struct named_value *value = xcalloc(1, sizeof(*value));

	value->spelling = xformat("\\V{%.*s}", (int)name.len, name.data);
	value->text = text;
	value->earlier = latest;
	return latest = value;
}

struct named_value *named_value(struct text name)
{
	for (struct named_value *value = latest; value; value = value->earlier) {
		struct text spelling = text_of(value->spelling);

		if (text_equals(text_slice(spelling, strlen("\\V{"), spelling.len - strlen("}")), name))
			return value;
	}
	return NULL;
}

const struct named_value *take_named_value(struct text *rest)
{
	const struct named_value *value = ENABLE_FEATURE_NAMED_VALUES ? latest : NULL;

	while (value && !text_take(rest, value->spelling))
		value = value->earlier;
	return value;
}

const char *misplaced_value(struct text rest)
{
	struct text name = rest;

	if (!ENABLE_FEATURE_NAMED_VALUES || !(latest || expects_values) || !text_take(&name, "\\V{"))
		return NULL;
	name.len = MIN(text_find(name, '}'), text_find(name, '\n'));
	return xformat("\\V{%.*s} %s", (int)name.len, name.data,
	               take_named_value(&rest) ? "cannot stand here" : "has no --arg");
}

const struct named_value *value_at(struct text text)
{
	const struct named_value *longest = NULL;
	size_t least_left = text.len;

	for (const struct named_value *value = latest; value; value = value->earlier) {
		struct text rest = text;

		if (text_take(&rest, value->text) && rest.len < least_left) {
			longest = value;
			least_left = rest.len;
		}
	}
	return longest;
}

const struct named_value *latest_named_value(void)
{
	return latest;
}
