/* Remembering, for each pattern, how far a scan of the block has shown that it cannot match. */
#include "applets/sed/fast/fast.h"

size_t bytes_ruled_out(const struct editor *ed, const struct pattern *pattern)
{
	struct ruled_out *known = &ed->shortcuts->ruled_out[pattern->number];
	uint64_t here = reader_offset(&ed->reader);

	if (known->to <= here) {
		known->from = here;
		known->to = here +
		            regex_rule_out_lines(pattern->regex, reader_unread(&ed->reader), ed->delimiter);
	}
	return known->to - here;
}

void look_ahead(const struct editor *ed, const struct pattern *pattern)
{
	struct backoff *backoff = &ed->shortcuts->ruled_out[pattern->number].backoff;

	if (ed->shortcuts->knows_script && holds_line_as_read(ed) && scan_is_due(backoff, &ed->reader))
		note_scan(backoff, bytes_ruled_out(ed, pattern), WORTH_A_CYCLE);
}
