#include "libbb/process/named_value.h"

#include "libbb/base/alloc.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"

static const struct named_value *latest;

void add_named_value(const char *setting)
{
	struct named_value *value = xcalloc(1, sizeof(*value));
	size_t len = text_find(text_of(setting), '=');
	const char *text = setting[len] ? setting + len + 1 : environment_value(setting);

	if (!text)
		die(STATUS_USAGE, "--arg %s: not in the environment", setting);
	*value = (struct named_value){ xformat("\\V{%.*s}", (int)len, setting), text, latest };
	latest = value;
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

	if (!ENABLE_FEATURE_NAMED_VALUES || !latest || !text_take(&name, "\\V{"))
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
