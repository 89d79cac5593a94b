/*
 * The points at which the plain executor meets its shortcuts. With the fast path off each does
 * nothing, and the executor reads as if it were not there. No result depends on any of them.
 *
 * They are taken only for a script that start.c allows.
 *
 * What a shortcut may assume, and what ends that:
 * - The commands and their regexes stay as parsed. Their ranges change with every cycle, so nothing
 *   that was worked out from those outlives the call.
 * - A byte that has been read keeps its reader_offset and its value. So a fact about the lines
 *   between two offsets holds for good, but only for whole lines with their delimiters.
 * - Text that the pattern space borrows is never changed. It can lose bytes at either end, and
 *   grow by N: then it is no longer the line that was read. A refill of the reader ends the loan.
 * - Between cycles the pattern space is dead, and nothing waits to be appended.
 */
#ifndef APPLETS_SED_FAST_SHORTCUTS_H
#define APPLETS_SED_FAST_SHORTCUTS_H

#include "applets/sed/fast/edits.h"
#include "applets/sed/fast/fast.h"

/* Once, before any input. */
static ALWAYS_INLINE void shortcuts_start(struct editor *ed)
{
	if (ENABLE_FEATURE_FAST_PATH)
		ed->shortcuts = shortcuts_new(ed);
}

/* Between cycles. May take unread lines, and do with them all that their cycles would. */
static ALWAYS_INLINE void shortcut_cycles(struct editor *ed)
{
	if (has(&ed->settings, INDEXED))
		return;
	if (ENABLE_FEATURE_FAST_REGEX && ed->shortcuts->runs_in_blocks)
		run_block(ed);
	else if (ENABLE_FEATURE_FAST_PATH && scan_is_due(&ed->shortcuts->skipping, &ed->reader))
		skip_lines(ed);
}

/* For each line that comes into the pattern space. */
static ALWAYS_INLINE void shortcut_line_read(struct editor *ed, struct text line, enum line_kind kind)
{
	if (ENABLE_FEATURE_FAST_REGEX)
		ed->shortcuts->line_start = kind == LINE_TERMINATED ? line.data : NULL;
}

/* Before a search of the pattern space: true if it is sure to fail. */
static ALWAYS_INLINE bool shortcut_rules_out(const struct editor *ed, const struct pattern *pattern)
{
	return ENABLE_FEATURE_FAST_REGEX && is_ruled_out(ed, pattern);
}

/* After a search of the pattern space has failed. */
static ALWAYS_INLINE void shortcut_search_failed(const struct editor *ed, const struct pattern *pattern)
{
	if (ENABLE_FEATURE_FAST_REGEX)
		look_ahead(ed, pattern);
}

/*
 * In N, when there is a next line. It may append the lines that this N would append on its next turns. It
 * always leaves one line unread.
 */
static ALWAYS_INLINE void shortcut_gather(struct editor *ed, const struct command *command)
{
	if (ENABLE_FEATURE_FAST_PATH && command == ed->shortcuts->gathering)
		gather_lines(ed);
}

/* In N: true if it has added the delimiter and the line. */
static ALWAYS_INLINE bool shortcut_join(struct editor *ed, struct text line)
{
	return ENABLE_FEATURE_FAST_PATH && ed->shortcuts->knows_script &&
	       join_in_place(&ed->pattern, &ed->reader, line);
}

/* In g: true if the pattern space has the text. */
static ALWAYS_INLINE bool shortcut_get(struct editor *ed)
{
	if (!ENABLE_FEATURE_FAST_PATH || !is_worth_sharing(ed, &ed->hold))
		return false;
	space_borrow(&ed->pattern, ed->hold.text);
	return true;
}

/* In G: true if the pattern space has the text. */
static ALWAYS_INLINE bool shortcut_append_hold(struct editor *ed)
{
	if (!ENABLE_FEATURE_FAST_PATH || !is_worth_prepending(ed) || borrows_from_hold(ed))
		return false;
	prepend_to_hold(ed);
	return true;
}

/* In h: true if the hold space has the text. */
static ALWAYS_INLINE bool shortcut_hold(struct editor *ed)
{
	return ENABLE_FEATURE_FAST_PATH && (is_worth_sharing(ed, &ed->pattern) || borrows_from_hold(ed)) &&
	       move_to_hold(ed);
}

/* Before H. */
static ALWAYS_INLINE void shortcut_hold_will_grow(struct editor *ed)
{
	if (ENABLE_FEATURE_FAST_PATH && borrows_from_hold(ed))
		space_own(&ed->pattern);
}

/* In s, which has made so many bytes for the first copied ones: true if the space has the result. */
static ALWAYS_INLINE bool shortcut_trim(struct editor *ed, const struct substitution *s, size_t made,
                                        size_t copied)
{
	return ENABLE_FEATURE_FAST_PATH && ed->shortcuts->knows_script &&
	       trim_in_place(&ed->pattern, s, made, copied);
}

/* In a y that maps bytes to bytes: true if it has put the result at a padded place. */
static ALWAYS_INLINE bool shortcut_translate(const struct editor *ed, const struct command *y, char *to)
{
	if (!ENABLE_FEATURE_FAST_PATH || !ed->shortcuts->knows_script)
		return false;
	translate_padded(&ed->shortcuts->shifts[y - ed->program.commands], y->translation->bytes, to,
	                 ed->pattern.text);
	return true;
}

#endif
