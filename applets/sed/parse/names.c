/* The names in a script: those of labels, and of the files of r, R, w, W and s///w. */

#include "applets/sed/conditions.h"
#include "applets/sed/parse/parser.h"
#include "libbb/base/alloc.h"

/* A tree in which the hash of a name, two bits at a time, is the way down. It never needs resizing. */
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

int standard_stream_named(const char *name)
{
	static const char names[][sizeof("/dev/stdout")] = { "/dev/stdin", "/dev/stdout", "/dev/stderr" };

	for (int fd = 0; fd < (int)ARRAY_SIZE(names); fd++)
		if (same_string(name, names[fd]))
			return fd;
	return -1;
}

void refuse_in_sandbox(const struct parser *parser)
{
	if (has(&parser->settings, SANDBOX))
		fail(parser, "e, r and w are not allowed with --sandbox");
}

struct text take_file_name(struct parser *parser)
{
	refuse_in_sandbox(parser);
	skip_blanks(parser);
	struct text name = take_until(parser, "\n");

	if (!name.len)
		fail(parser, "missing file name");
	if (text_of(name.data).len != name.len)
		fail(parser, "NUL in a file name");
	/*
	 * Without GNU's commands or the BusyBox dialect it is opened by name, which needs a /dev and
	 * changes the order of output.
	 */
	if (ENABLE_FEATURE_NEEDS && !tolerates(parser) && standard_stream_named(name.data) >= 0)
		note_need("FEATURE_SED_GNU_COMMANDS", BEYOND_POSIX);
	return name;
}

struct file *take_file(struct parser *parser, bool is_written)
{
	struct name *name = find_name(&parser->files, take_file_name(parser));

	if (!name->file) {
		name->file = xcalloc(1, sizeof(*name->file));
		name->file->name = name->text.data;
		name->file->next = parser->program.files;
		parser->program.files = name->file;
	}
	name->file->is_written |= is_written && !is_skipped_at(&parser->settings, parser->program.script,
	                                                       position(parser) - 1);
	return name->file;
}
