/* The programs in the box. */
#ifndef APPLETS_APPLETS_H
#define APPLETS_APPLETS_H

#include "libbb/base/text.h"

struct applet {
	const char *name;
	int (*main)(char **argv); /* argv ends in NULL; returns the exit status */
	const char *usage;        /* what follows "Usage: NAME " */
};

/* The applets of this build. With a count, a build that has only one needs no table and no loops. */
extern const struct applet applets[];
extern const size_t applet_count;

/* Link the name of each applet in a directory to this binary. Returns the exit status. */
int install_applets(const char *directory, bool symbolic, const char *argv0);

#endif
