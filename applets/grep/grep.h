/* What the files of grep share. */
#ifndef APPLETS_GREP_GREP_H
#define APPLETS_GREP_GREP_H

#include <sys/stat.h>

#include "applets/grep/match.h"
#include "libbb/base/text.h"
#include "libbb/io/output.h"
#include "libbb/io/reader.h"
#include "libbb/text/buffer.h"

/* color.c */

/* The parts of the output that have a color each. */
enum part {
	PART_SELECTED_MATCH,
	PART_CONTEXT_MATCH,
	PART_SELECTED_LINE,
	PART_CONTEXT_LINE,
	PART_NAME,
	PART_LINE_NUMBER,
	PART_OFFSET,
	PART_SEPARATOR,
	PART_COUNT
};

/* A zeroed palette colors nothing. */
struct palette {
	struct text codes[PART_COUNT]; /* such as "01;31", or empty; borrowed from the environment */
	bool swaps_lines;              /* rv: under -v, selected and context lines trade colors */
	bool never_erases;             /* ne: do not clear to the end of the line */
};

/* Is standard output a terminal that shows color? */
bool terminal_has_color(void);

/* The default colors, as GREP_COLOR and then GREP_COLORS change them. */
void read_palette(struct palette *palette);

static ALWAYS_INLINE bool has_color(const struct palette *palette, enum part part)
{
	return ENABLE_FEATURE_GREP_COLOR && palette->codes[part].len;
}

/* These write to standard output. paint writes the text in the color, and turns that off again. */
void start_color(const struct palette *palette, enum part part);
void paint(const struct palette *palette, enum part part, struct text text);

/* name_rules.c */

/* A zeroed set of rules lets every name through. Its memory is never freed. */
struct name_rules {
	struct buffer list;
};

/* The glob is borrowed until the program ends. */
void add_name_rule(struct name_rules *rules, struct text glob, bool excludes);

/* Add a rule that excludes for each line of the file that is not blank. Dies if the file cannot be read. */
void read_exclusions(struct name_rules *rules, const char *path);

/*
 * The last rule that matches the name, or a part of it that follows a slash, decides. If none does,
 * the name is excluded only if the first rule includes.
 */
bool is_excluded(const struct name_rules *rules, const char *name);

/* saved_as.c */
enum saved_as {
	SAVED_AS_UTF16,
	SAVED_WITH_BOM,
	SAVED_WITH_CRLF,
	WAYS_OF_SAVING,
};

/*
 * For each way of saving, the name of a -f list that is saved that way, or NULL. The name is borrowed, and
 * is reset once the user has been warned.
 */
struct odd_lists {
	const char *names[WAYS_OF_SAVING];
};

void note_list(struct odd_lists *lists, const char *name, struct text text);

/* Warn of each way in which a list is saved and this input is not. */
void warn_of_lists(struct odd_lists *lists, const char *input_name, struct text first_line);

/* patterns.c */

/*
 * A zeroed struct means that no -e or -f was given. It borrows the names of files, and its memory is never
 * freed.
 */
struct patterns {
	struct buffer text;    /* each ends in a newline */
	struct buffer origins; /* an entry for each call of add_patterns */
	struct odd_lists odd_lists;
};

/* The value holds the patterns themselves, or names a file that holds them. */
void add_patterns(struct patterns *patterns, const char *value, bool is_file);

/* Is there at least one pattern, and is every pattern empty? */
bool are_all_empty(const struct patterns *patterns);

/* As in GNU grep, -P takes only one pattern. Dies unless all the patterns are the same. */
void keep_one_pattern(struct patterns *patterns);

/*
 * Report each bad pattern with its file and line, and die if there was any. The flags are those of regex.h.
 */
void check_patterns(const struct patterns *patterns, unsigned flags);

/* The state of a run, and the files that drive it. */

/* The value of a count whose option was not given. For -m it means that there is no limit. */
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
	bool is_decorated;           /* by one of those four, or by color */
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
	return !in_busybox_dialect() && grep->reader.is_binary;
}

/* Under -q the first selected line settles everything. */
static inline bool grep_is_done(const struct grep *grep)
{
	return grep->has_selected && grep->report == REPORT_NOTHING;
}

/* print.c */
struct line {
	struct text text; /* padded, and without its delimiter */
	uint64_t number;  /* exact only under -n, but it always shows a gap */
	uint64_t offset;  /* in the file */
};

struct printer {
	struct grep *grep;
	struct output *output;
	uint64_t last_printed; /* the number of that line, or 0 */
	size_t number_width;   /* under -T; else 0 */
	bool has_withheld;     /* a line was not printed because it is not text */
};

/* Make a printer for the file that the reader has open. */
struct printer printer_for(struct grep *grep, const struct stat *status);

/*
 * Print the group separator before a selected line and its leading context, unless they directly follow the
 * last line printed.
 */
void print_separator(struct printer *printer, uint64_t selected_number);

/* Print a selected line or one of context. False if it is withheld, because it is not text. */
bool print_line(struct printer *printer, const struct line *line, bool is_selected);

/* Print what is due at the end of a file in which so many lines were selected. */
void print_summary(const struct printer *printer, uint64_t selected);

#endif
