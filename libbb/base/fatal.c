#include <errno.h>
#include <unistd.h>

#include "libbb/base/descriptor.h"
#include "libbb/base/fatal.h"

const char *applet_name;
int fatal_status;
void (*fatal_cleanup)(void);
void (*fatal_flush)(void);
void (*postponed_work)(void);
void (*escape_from_limit)(void);

bool finish_postponed_work(void)
{
	if (!ENABLE_FEATURE_REPLACE_GROUPS || !postponed_work)
		return false;
	int error = errno;

	postponed_work();
	errno = error;
	return true;
}

void write_message(struct text message)
{
	(void)write_all(STDERR_FILENO, message);
}

void give_up(enum status status)
{
	void (*cleanup)(void) = fatal_cleanup;

	fatal_cleanup = NULL;
	if (cleanup)
		cleanup();
	if (fatal_flush)
		fatal_flush();
	_exit(fatal_status ? fatal_status : (int)status);
}

void die_out_of_memory(void)
{
	escape_if_wanted();
	finish_postponed_work();
	write_message(text_of(applet_name));
	write_message(text_of(": out of memory\n"));
	give_up(STATUS_IO);
}
