/* \V{\1} in a replacement: the value that the text of a group names. */
#include "applets/sed/run/run.h"

#include "applets/sed/values.h"
#include "libbb/base/alloc.h"

static struct text take_name(struct text *names)
{
	struct text name = text_slice(*names, 0, text_find(*names, '\n'));

	*names = text_slice(*names, name.len + 1, names->len);
	return name;
}

/* Each name is noted once, until the list is too long to read. */
static void note_missing_name(struct buffer *missing, struct text name)
{
	enum { MOST_BYTES = 4096 };

	for (struct text rest = buffer_text(missing); rest.len;)
		if (text_equals(take_name(&rest), name))
			return;
	if (missing->len < MOST_BYTES)
		buffer_format(missing, "%.*s\n", (int)MIN(name.len, MOST_BYTES), name.data);
}

/* An empty group names nothing, so that \V{\1}\V{\2} serves a regex with two ways to spell a name. */
bool fill_placeholders(const struct substitution *s, struct text text, const struct span *spans)
{
	bool has_name = false, is_filled = true;

	for (struct part *part = s->parts; part < s->parts + s->part_count; part++) {
		if (!is_placeholder(part))
			continue;
		struct text name = text_slice(text, spans[part->value].start, spans[part->value].end);

		part->text.len = 0;
		buffer_reserve(&part->text, 0);
		if (!name.len)
			continue;
		const char *value =
			offered_value(s->placeholders->settings, name, part->kind == PART_JSON_VALUE);

		if (value)
			buffer_append(&part->text, text_of(value));
		else
			note_missing_name(&s->placeholders->missing, name);
		has_name = true;
		is_filled &= value != NULL;
	}
	if (!has_name)
		note_missing_name(&s->placeholders->missing, text_of("an empty name"));
	return has_name && is_filled;
}

/* Another command may have put a value into the line, and no message may show a part of that. */
static char *shown_name(const struct program *program, struct text name)
{
	for (const struct named_value *value = latest_named_value(); value && program->count > 1;
	     value = value->earlier) {
		struct text text = text_of(value->text);

		for (size_t at = 0; at + name.len <= text.len; at++)
			if (text_equals(text_slice(text, at, at + name.len), name))
				return xformat("a name that is a part of %s", value->spelling);
	}
	return xformat("%.*s", (int)name.len, name.data);
}

bool report_missing_names(const struct editor *ed, const struct command *command, const char *file)
{
	struct buffer *missing = &command->substitution->placeholders->missing;
	bool has_missed = missing->len;

	output_flush_all();
	for (struct text rest = buffer_text(missing); rest.len;) {
		char *name = shown_name(&ed->program, take_name(&rest));
		char *cause = xformat("%s has no value%s%s", name, file ? " in " : "", file ? file : "");

		script_complain(ed->program.script, command->end, cause);
		release(cause);
		release(name);
	}
	missing->len = 0;
	return has_missed;
}
