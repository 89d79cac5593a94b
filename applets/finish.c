#include "applets/applets.h"

#include <unistd.h>

#include "libbb/io/output.h"
#include "libbb/process/message.h"

size_t applet_row;

void finish(int status)
{
	output_close_all();
	_exit(status);
}

void print_and_finish(const char *text)
{
	output_write(standard_output(), text_of(text));
	finish(STATUS_OK);
}

/* Each row of the table has its own, up to a form feed. */
static struct text long_help(void)
{
	static const unsigned char packed[] = {
#include "long_help.inc"
	};
	struct buffer all = { 0 };

	buffer_append_unpacked(&all, packed, sizeof(packed));
	struct text rest = buffer_text(&all);

	for (size_t row = applet_row; row; row--)
		rest = text_slice(rest, text_find(rest, '\f') + 1, rest.len);
	return text_slice(rest, 0, text_find(rest, '\f'));
}

void show_help(void)
{
	if (!ENABLE_FEATURE_VERBOSE_USAGE)
		print_and_finish(usage_text());
	struct text help = long_help();

	print_and_finish(xformat("%s%.*s", usage_text(), (int)help.len, help.data));
}
