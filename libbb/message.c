#include "libbb/message.h"

const char *applet_usage;

static void vcomplain(const char *format, va_list args)
{
	struct buffer line = { 0 };

	buffer_format(&line, "%s: ", applet_name);
	buffer_vformat(&line, format, args);
	buffer_append_byte(&line, '\n');
	write_message(buffer_text(&line));
	buffer_release(&line);
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
}

void die(enum status status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
	give_up(status);
}

const char *usage_text(void)
{
	return xformat("Usage: %s %s", applet_name, applet_usage);
}

void give_up_with_usage(void)
{
	write_message(text_of(usage_text()));
	give_up(STATUS_USAGE);
}

void die_cannot(const char *action, const char *name)
{
	die(STATUS_IO, "cannot %s %s: %m", action, name);
}
