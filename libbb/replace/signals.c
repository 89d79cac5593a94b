#include "libbb/replace/signals.h"

#include "libbb/process/message.h"

void catch_signal(int number, void (*handler)(int))
{
	if (signal(number, handler) == SIG_IGN)
		(void)signal(number, SIG_IGN);
}

void xblock_signals(sigset_t *saved, const char *path)
{
	sigset_t all;

	if (sigfillset(&all) || sigprocmask(SIG_BLOCK, &all, saved))
		die_cannot("replace", path);
}

void xrestore_signals(const sigset_t *saved, const char *path)
{
	if (sigprocmask(SIG_SETMASK, saved, NULL))
		die_cannot("finish", path);
}
