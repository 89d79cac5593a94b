/* What the files of grep share. */
#ifndef APPLETS_GREP_GREP_H
#define APPLETS_GREP_GREP_H

#include <sys/stat.h>

#include "applets/grep/color.h"
#include "applets/grep/match.h"
#include "applets/grep/name_rules.h"
#include "applets/grep/saved_as.h"
#include "libbb/io/reader.h"

/* For a count. As the limit of -m it is none. */
#define NOT_GIVEN UINT64_MAX

enum {
	STATUS_SELECTED = 0,
	STATUS_NONE_SELECTED = 1,
	STATUS_TROUBLE = 2,
};

/* What to print. */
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

enum binary_files {
	BINARY_WITHHELD,
	BINARY_AS_TEXT,
	BINARY_NEVER_MATCHES,
};

enum directories {
	DIRECTORIES_READ,
	DIRECTORIES_RECURSE,
	DIRECTORIES_SKIP,
};

/* FIFOs and sockets count as devices. */
enum devices {
	DEVICES_READ_IF_NAMED,
	DEVICES_READ,
	DEVICES_SKIP,
};

struct grep {
	/* From the command line, whose strings are borrowed. Which lines: */
	struct matcher matcher;
	enum binary_files binary_files;
	bool inverts, has_context;
	bool selects_nothing;  /* there is no pattern, or under -v only the empty one */
	bool visits_each_line; /* an option is not among SKIPPING_KEYS */
	char delimiter;
	uint64_t before, after, most;

	/* How they are shown: */
	enum report report;
	enum names names;
	bool only_matches, numbers_lines, hides_errors;
	bool shows_offsets, aligns, ends_names_in_nul, flushes_lines;
	bool is_decorated;           /* by one of those four, or by colour */
	const char *group_separator; /* or NULL */
	const char *label;           /* the name of standard input */

	/* Which files: */
	char **files; /* ends in NULL */
	enum directories directories;
	enum devices devices;
	bool follows_links;

	bool shows_name; /* for the current file */
	bool has_selected, has_failed, has_printed;
	struct reader reader;
	struct name_rules file_rules, directory_rules;
	struct odd_lists odd_lists;
	struct palette palette;
	struct stat output; /* standard output; all zeros if that is closed */
};

/* arguments.c. syntax is the letter of the option that the applet's name implies. */
void read_grep_arguments(struct grep *grep, char **argv, int syntax);

/* walk.c: search an operand, and under -r all that is below it. NULL is the default input. */
void search_operand(struct grep *grep, const char *operand);

/* search.c: search the file that the reader has open. */
void search_lines(struct grep *grep, const struct stat *status);

/* Has the file shown a NUL that makes it binary? In BusyBox's dialect a NUL only ends a line. */
static ALWAYS_INLINE bool is_in_binary_file(const struct grep *grep)
{
	return !ENABLE_BUSYBOX_DIALECT && grep->reader.is_binary;
}

/* Under -q the first selected line settles everything. */
static inline bool grep_is_done(const struct grep *grep)
{
	return grep->has_selected && grep->report == REPORT_NOTHING;
}

#endif
