#include "libbb/message.h"

#include <unistd.h>

#include "libbb/file.h"
#include "libbb/output.h"

const char *applet_name;
const char *applet_usage;
int fatal_status;
void (*fatal_cleanup)(void);

/* A message that cannot be written has nowhere else to go; the exit status still tells. */
static void write_message(struct text message)
{
	(void)write_all(STDERR_FILENO, message);
}

static void vcomplain(const char *format, va_list args)
{
	struct buffer line = { 0 };

	buffer_format(&line, "%s: ", applet_name);
	buffer_vformat(&line, format, args);
	buffer_append_byte(&line, '\n');
	write_message(buffer_text(&line));
	buffer_release(&line);
}

static noreturn void give_up(enum status status)
{
	void (*cleanup)(void) = fatal_cleanup;

	fatal_cleanup = NULL;
	if (cleanup)
		cleanup();
	output_flush_all();
	_exit(fatal_status ? fatal_status : (int)status);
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

void die_out_of_memory(void)
{
	write_message(text_of(applet_name));
	write_message(text_of(": out of memory\n"));
	give_up(STATUS_IO);
}
