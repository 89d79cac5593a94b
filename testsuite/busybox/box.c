/* A stand-in for BusyBox: box --list, or box APPLET [ARGUMENT]... or a link that is named APPLET. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int sed_main(int argc, char **argv);
int grep_main(int argc, char **argv);
int sedbox_main(int argc, char **argv);

/* Names that sedbox has too. */
const char *applet_name;
char xrealloc[1] = { 1 };

#define APPLET_ODDNAME(name, main, directory, suid, help) \
	{ #name, main##_main, help##_trivial_usage help##_full_usage },

#ifdef HAS_TABLES
#include "usage.h"
#endif

static const struct applet {
	const char *name;
	int (*main)(int argc, char **argv);
	const char *usage;
} applets[] = {
#ifdef HAS_TABLES
#include "applets.h"
#endif
	{ NULL, NULL, NULL },
};

int main(int argc, char **argv)
{
	const struct applet *applet;

	if (argc > 1 && !strcmp(basename(argv[0]), "box")) {
		argc--;
		argv++;
	}
	applet_name = basename(argv[0]);
	/* The environment now no longer follows the arguments. */
	setenv("SET_BY_BOX", "yes", 1);
	for (applet = applets; applet->name; applet++) {
		if (!strcmp(applet_name, "--list"))
			puts(applet->name);
		else if (strcmp(applet_name, applet->name) != 0)
			continue;
		else if (argc > 1 && !strcmp(argv[1], "--help"))
			return printf("Usage: %s %s\n", applet->name, applet->usage) < 0;
		else
			return applet->main(argc, argv);
	}
	return strcmp(applet_name, "--list") != 0;
}
