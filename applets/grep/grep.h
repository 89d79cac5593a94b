/* What the files of grep share. */
#ifndef APPLETS_GREP_GREP_H
#define APPLETS_GREP_GREP_H

#include <sys/stat.h>

#include "applets/grep/match.h"
#include "libbb/reader.h"

enum {
	STATUS_SELECTED = 0,
	STATUS_NONE_SELECTED = 1,
	STATUS_TROUBLE = 2,
};

/* What to print. Each overrides those before it. */
enum report {
	REPORT_LINES,
	REPORT_COUNT,
	REPORT_MATCHING_FILES,
	REPORT_OTHER_FILES,
	REPORT_NOTHING,
};

enum names {
	NAMES_IF_SEVERAL,
	NAMES_ALWAYS,
	NAMES_NEVER,
};

struct grep {
	/* From the command line. */
	struct matcher matcher;
	enum report report;
	enum names names;
	bool inverts, only_matches, numbers_lines, recurses, hides_errors, binary_is_text;
	bool has_context;
	uint64_t before, after, most;
	char delimiter;
	char **files; /* borrowed from argv; ends in NULL */

	struct reader reader;
	struct stat output; /* standard output, if that is a regular file */
	bool shows_name;    /* for the current file */
	bool has_selected, has_failed, has_printed;
};

/* arguments.c. syntax is the letter of the option that the applet's name implies. */
void read_grep_arguments(struct grep *grep, char **argv, int syntax);

/* walk.c: search an operand, and under -r all that is below it. NULL is the default input. */
void search_operand(struct grep *grep, const char *operand);

/* search.c: search the file that the reader has open. */
void search_lines(struct grep *grep);

/* Under -q the first selected line settles everything. */
static inline bool grep_is_done(const struct grep *grep)
{
	return grep->has_selected && grep->report == REPORT_NOTHING;
}

#endif
