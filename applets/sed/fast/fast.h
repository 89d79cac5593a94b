/* What the files of the shortcuts share. Their state lives until the program ends. */
#ifndef APPLETS_SED_FAST_FAST_H
#define APPLETS_SED_FAST_FAST_H

#include "applets/sed/run/editor.h"
#include "libbb/base/text.h"
#include "libbb/io/backoff.h"

enum { MOST_SHIFTS = 4 };

/* The bytes from low to low + span have the distance added. */
struct shift {
	unsigned char low, span, distance;
};

/* This is zeroed until its first use. After that it describes one table of y. */
struct shifts {
	bool is_studied;
	unsigned count; /* above MOST_SHIFTS if the table is to be looked up */
	struct shift list[MOST_SHIFTS];
};

/* No line that lies between these two reader_offsets can match a pattern. */
struct ruled_out {
	uint64_t from, to;
	struct backoff backoff;
};

struct shortcuts {
	const char *line_start; /* of the line read last, in the reader's block; NULL if unterminated */
	struct backoff skipping;
	struct shifts *shifts;  /* by the index of the command */
	bool knows_script;      /* start.c lists all that it uses; if not, no shortcut is taken */
	bool uses_line_numbers; /* otherwise the lines that are skipped need no counting */
	bool runs_in_blocks;
	struct buffer blocks[2];
	const struct command *gathering; /* or NULL */
	struct ruled_out ruled_out[];    /* by the number of the pattern */
};

/* Groups of traits, for the lists of those that a shortcut allows. */
#define SYNTAX_TRAITS (EXTENDED | PERL_REGEXES | SANDBOX | NO_EXTENSIONS | ALL_GLOBAL)
#define DIALECT_TRAITS (POSIX_RULES | TRADITIONAL | BSD_RULES | PSED_RULES | PLAN9_RULES | BUSYBOX_RULES)

/* start.c */
struct shortcuts *shortcuts_new(const struct editor *ed);

/* skip.c */

/* Skip the lines that the script cannot touch. Call it between cycles, when a scan is due. */
void skip_lines(struct editor *ed);

/* blocks.c */
bool can_run_in_blocks(const struct editor *ed);

/* Between cycles: do all that the script would with the whole lines that are unread. */
void run_block(struct editor *ed);

/* gather.c */

/* The first N that does nothing but gather lines, or NULL. */
const struct command *find_gathering(const struct editor *ed);

/* Append the unread lines of the block to the pattern space, except the last of them. */
void gather_lines(struct editor *ed);

/* ruled_out.c */

/*
 * How many of the unread bytes are known to hold no match. It scans again once the reader has passed the
 * end of the last scan.
 */
size_t bytes_ruled_out(const struct editor *ed, const struct pattern *pattern);

/* After the pattern has failed to match: scan for the next line in the block that it might. */
void look_ahead(const struct editor *ed, const struct pattern *pattern);

/*
 * The result of a scan holds only for whole lines with their delimiters, as they lie in the block. The
 * pattern space is such a line if it still reaches from line_start to the delimiter.
 */
static HOT_INLINE bool holds_line_as_read(const struct editor *ed)
{
	return ed->pattern.text.data == ed->shortcuts->line_start &&
	       text_end(ed->pattern.text) + 1 == reader_unread(&ed->reader).data;
}

static HOT_INLINE bool is_ruled_out(const struct editor *ed, const struct pattern *pattern)
{
	const struct ruled_out *known = &ed->shortcuts->ruled_out[pattern->number];
	uint64_t line_end = reader_offset(&ed->reader);

	return line_end <= known->to && line_end > known->from && holds_line_as_read(ed);
}

/* long_hold.c */

/* A space of up to this many bytes is as quick to copy as to share. */
enum { LONG_SPACE = 512 };

static ALWAYS_INLINE bool is_worth_sharing(const struct editor *ed, const struct space *space)
{
	return space->text.len > LONG_SPACE && ed->shortcuts->knows_script;
}

/* G copies the shorter of the spaces. */
static ALWAYS_INLINE bool is_worth_prepending(const struct editor *ed)
{
	return is_worth_sharing(ed, &ed->hold) && ed->pattern.text.len < ed->hold.text.len;
}

static ALWAYS_INLINE bool borrows_from_hold(const struct editor *ed)
{
	return (uintptr_t)ed->pattern.text.data - (uintptr_t)ed->hold.store.data <= ed->hold.store.len;
}

/* Do the work of h. Returns false if the pattern space borrows from the reader, and so has to be copied. */
bool move_to_hold(struct editor *ed);

/* Do the work of G. The pattern space must not borrow from the hold space. */
void prepend_to_hold(struct editor *ed);

/* shifts.c */

/* Both the text and the place for the result are padded, and the padding is written to. */
void translate_padded(struct shifts *shifts, const unsigned char *table, char *to, struct text text);

#endif
