/* Remembering, for each pattern, how far a scan of the block has shown that it cannot match. */
#ifndef APPLETS_SED_FAST_RULED_OUT_H
#define APPLETS_SED_FAST_RULED_OUT_H

#include "applets/sed/fast/state.h"

/* How far that is in the unread lines, by a new scan if the last one is used up. */
size_t bytes_ruled_out(const struct editor *ed, const struct pattern *pattern);

/* After the pattern has failed to match: scan for the next line in the block that it might. */
void look_ahead(const struct editor *ed, const struct pattern *pattern);

/*
 * A scan speaks only of whole lines with their delimiters, as they lie in the block. The pattern
 * space is such a line if it still reaches from line_start to the delimiter.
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

#endif
