#include "libbb/process/message.h"

const char *applet_usage;
void (*message_filter)(struct buffer *message);

void complain(const char *format, ...)
{
	static struct buffer line;
	va_list args;

	finish_postponed_work();
	line.len = 0;
	buffer_format(&line, "%s: ", applet_name);
	va_start(args, format);
	buffer_vformat(&line, format, args);
	va_end(args);
	if (message_filter)
		message_filter(&line);
	buffer_append_byte(&line, '\n');
	write_message(buffer_text(&line));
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

void refuse_option(const char *option, const char *cause)
{
	die(STATUS_USAGE, "%s: %s", option, cause);
}

void die_cannot(const char *action, const char *name)
{
	die(STATUS_IO, "cannot %s %s: %m", action, name);
}

void die_cannot_write(const char *name)
{
	die_cannot("write", name);
}
