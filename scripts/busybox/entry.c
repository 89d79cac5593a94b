/* In BusyBox, this takes the place of applets/main.c. */
#include "scripts/busybox/entry.h"

#include <unistd.h>

#include "applets/applets.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/text/utf8.h"

void sedbox_run(const char *name, char **argv)
{
	environment = environ;
	for (size_t i = 0; i < applet_count; i++) {
		if (same_string(applets[i].name, name)) {
			applet_name = applets[i].name;
			applet_usage = applets[i].usage;
			utf8_init();
			finish(applets[i].main(argv));
		}
	}
}
