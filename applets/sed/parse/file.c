/* The file names of r, R, w, W and s///w. */
#include "applets/sed/parse/parser.h"
#include "libbb/base/alloc.h"

void refuse_in_sandbox(const struct parser *parser)
{
	if (has(&parser->settings, SANDBOX))
		fail(parser, "e, r and w are not allowed with --sandbox");
}

/* Without GNU's commands these are opened by name, which needs a /dev and changes the order of output. */
static bool is_standard_stream(const char *name)
{
	return same_string(name, "/dev/stdin") || same_string(name, "/dev/stdout") ||
	       same_string(name, "/dev/stderr");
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
	if (ENABLE_FEATURE_NEEDS && is_standard_stream(name.data))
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
	name->file->is_written |= is_written;
	return name->file;
}
