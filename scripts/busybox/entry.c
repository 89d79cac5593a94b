/* In BusyBox, this takes the place of applets/main.c. */
#include "scripts/busybox/entry.h"

#include <unistd.h>

#include "applets/dispatch.h"
#include "libbb/base/environment.h"

void sedbox_run(const char *name, char **argv)
{
	environment = environ;
	run_if_applet(name, argv);
}
