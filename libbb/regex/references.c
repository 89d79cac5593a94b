#include "libbb/regex/references.h"

bool take_back_reference(struct matcher *matcher, unsigned group)
{
	const struct reading *reading = &matcher->program->reading;
	const size_t *span = &matcher->slots[(size_t)2 * group];
	bool folds = reading->ignore_case;

	if (span[1] == UNSET || (!folds && span[1] - span[0] > matcher->text.len - matcher->at))
		return false;
	for (size_t at = span[0]; at < span[1]; matcher->steps++) {
		if (matcher->at == matcher->text.len)
			return false;
		struct character wanted = char_at(matcher->text, at, reading->utf8);
		struct character found = char_at(matcher->text, matcher->at, reading->utf8);

		if (wanted.code != found.code && !(folds && fold_case(wanted.code, reading->utf8) ==
		                                                    fold_case(found.code, reading->utf8)))
			return false;
		at += wanted.len;
		matcher->at += found.len;
	}
	return true;
}

/* A group that ends here must be seen again. Is its text still to come? */
static bool comes_again(struct matcher *matcher, size_t start)
{
	enum { BYTES_PER_STEP = 16 };
	const char *text = matcher->text.data;
	size_t len = matcher->at - start;
	size_t same = 0;

	for (size_t at = matcher->at; same < len && len <= matcher->text.len - at; at++) {
		for (same = 0; same < len && text[at + same] == text[start + same];)
			same++;
		matcher->steps += same / BYTES_PER_STEP + (at % BYTES_PER_STEP == 0);
	}
	return same == len;
}

/* Looking for the text pays only where a run or a loop would otherwise try it at each position. */
bool is_hopeless(struct matcher *matcher, const struct instruction *instruction)
{
	const struct outlook *outlook = &instruction->outlook;
	unsigned group = instruction->group;

	if (outlook->shortest > matcher->text.len - matcher->at)
		return true;
	return instruction->opcode == OP_CLOSE && ((outlook->must_see & outlook->far) >> group & 1) &&
	       !matcher->program->reading.ignore_case &&
	       !comes_again(matcher, matcher->slots[(size_t)2 * group]);
}
