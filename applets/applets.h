/* The programs in the box. */
#ifndef APPLETS_APPLETS_H
#define APPLETS_APPLETS_H

#include <stdnoreturn.h>

#include "libbb/base/text.h"

struct applet {
	const char *name;
	int (*main)(char **argv); /* argv ends in NULL; returns the exit status */
	const char *usage;        /* what follows "Usage: NAME " */
	const char *help;         /* what --help prints after the usage, or NULL */
	bool has_gnu_names;       /* with FEATURE_GNU_NAMES it also answers to gNAME and NAME-gnu */
	bool handles_help;        /* main answers --help itself, to set its own status for a failed write */
};

/* Continues a usage on a new line, to keep it within 80 columns. The text after it starts with a space. */
#define NEXT_LINE "\n      "

/* Follows the usage in a row of the table, and sets the row's help if the build has long help. */
#define LONG_HELP(...) IF_FEATURE_VERBOSE_USAGE(, .help = __VA_ARGS__)

/* In a line of help, the long form after the short one. */
#define AND_LONG(name) IF_FEATURE_LONG_OPTIONS(", --" name)

/* The applets of this build. With a count, a build that has only one needs no table and no loops. */
extern const struct applet applets[];
extern const size_t applet_count;

/* Link the name of each applet in a directory to this binary. Returns the exit status. */
int install_applets(const char *directory, bool symbolic, const char *argv0);

/* finish.c. The ways for an applet to end without an error. */

/* Close every output, which may yet fail, and exit. */
noreturn void finish(int status);

/* The long help of the running applet, or NULL. The dispatcher sets it. */
extern const char *applet_help;

/* Print the usage of the running applet, and exit. */
noreturn void show_help(void);

/* Print the text and exit with success. */
noreturn void print_and_finish(const char *text);

#endif
