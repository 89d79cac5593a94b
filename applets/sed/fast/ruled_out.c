/*
 * Sparing the searches that are sure to fail. After a pattern has failed on one line, one scan of the block
 * finds the next line that it might match. The lines before that one need no search.
 *
 * This matters for a script of many rules that rarely match, if it can neither skip lines nor run in
 * blocks. Such a script takes twice the instructions without it. The row rare-rules of
 * scripts/bench/shortcuts.tsv measures that.
 */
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
