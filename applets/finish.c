#include "applets/applets.h"

#include <unistd.h>

#include "libbb/io/output.h"
#include "libbb/process/message.h"

const char *applet_help;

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

void show_help(void)
{
	if (ENABLE_FEATURE_VERBOSE_USAGE && applet_help)
		print_and_finish(xformat("%s%s", usage_text(), applet_help));
	print_and_finish(usage_text());
}
