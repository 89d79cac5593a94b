/*
 * Telling when a command has missed only because of a byte-order mark or CRLF in the input, which the user
 * cannot see. The start of such an input is kept, and after a miss the regexes are tried on it again.
 */
#include "applets/sed/run/run.h"

#include "applets/sed/rules/dormant.h"
#include "libbb/text/saved_text.h"

/* How a regex fares on the sample, from best to worst. */
enum outcome {
	MATCHES,
	MATCHES_WITHOUT_MARK,
	MATCHES_WITHOUT_CR,
	NEVER_MATCHES,
};

static bool ends_in_cr(const struct editor *ed, struct text line)
{
	return line.len && text_end(line)[-1] == '\r' && !has(&ed->settings, NULL_DATA);
}

static struct text take_line(const struct editor *ed, struct text *rest)
{
	struct text line = text_slice(*rest, 0, text_find(*rest, ed->delimiter));

	*rest = text_slice(*rest, MIN(line.len + 1, rest->len), rest->len);
	return line;
}

void sample_input(struct editor *ed)
{
	struct text start = reader_unread(&ed->reader);

	start.len = MIN(start.len, IO_BLOCK);
	for (struct text rest = start; rest.len && ed->sample.len < IO_BLOCK;) {
		struct text line = take_line(ed, &rest);

		if (ends_in_cr(ed, line) ||
		    (line.data == start.data && text_take(&line, BYTE_ORDER_MARK))) {
			buffer_append(&ed->sample, start);
			if (text_end(start)[-1] != ed->delimiter)
				buffer_append_byte(&ed->sample, ed->delimiter);
			return;
		}
	}
}

static enum outcome try_line(const struct editor *ed, struct regex *regex, struct text line)
{
	if (has(&ed->settings, TEXT_MODE) && ends_in_cr(ed, line))
		line.len--;
	if (regex_search(regex, line, 0, NULL, 0))
		return MATCHES;
	if (text_take(&line, BYTE_ORDER_MARK) && regex_search(regex, line, 0, NULL, 0))
		return MATCHES_WITHOUT_MARK;
	if (ends_in_cr(ed, line) && regex_search(regex, text_slice(line, 0, line.len - 1), 0, NULL, 0))
		return MATCHES_WITHOUT_CR;
	return NEVER_MATCHES;
}

static enum outcome try_pattern(const struct editor *ed, struct pattern *pattern)
{
	enum outcome best = is_empty_regex(pattern) ? MATCHES : NEVER_MATCHES;

	for (struct text rest = buffer_text(&ed->sample); rest.len && best != MATCHES;) {
		enum outcome outcome = try_line(ed, regex_of(pattern), take_line(ed, &rest));

		best = MIN(best, outcome);
	}
	return best;
}

/* The worst outcome among the regexes that have to match for the command to act. */
static enum outcome try_command(const struct editor *ed, const struct command *command, struct pattern *own)
{
	size_t index = command - ed->program.commands;
	enum outcome worst = own ? try_pattern(ed, own) : MATCHES;

	for (size_t i = 0; i <= index; i++) {
		const struct command *guard = &ed->program.commands[i];
		bool applies = i == index || (guard->name == '{' && guard->target > index);

		if (applies && !guard->is_negated && guard->first.kind == ADDRESS_PATTERN) {
			enum outcome outcome = try_pattern(ed, guard->first.pattern);

			worst = MAX(worst, outcome);
		}
	}
	return worst;
}

bool warn_of_hidden_match(const struct editor *ed, const struct command *command, struct pattern *own)
{
	if (!ENABLE_FEATURE_SED_ADVICE || !ed->sample.len)
		return false;
	enum outcome outcome = try_command(ed, command, own);

	if (outcome == MATCHES || outcome == NEVER_MATCHES)
		return false;
	script_complain(
		ed->program.script, command->end,
		outcome == MATCHES_WITHOUT_MARK
			? "warning: this misses only because the input starts with a byte-order mark"
			: "warning: this misses only because the input has CRLF line ends" IF_FEATURE_SED_TEXT_MODE(
				  "; -T hides the CR"));
	return true;
}
