/* Each piece is passed once on a path, so the positions need no stack. */
#include "libbb/regex/fast/greedy.h"

struct attempt {
	const struct greedy *greedy;
	const struct search *search;
	struct text text;
	int64_t steps; /* that are left */
	unsigned steps_per_byte;
	size_t reach;                 /* the furthest position that has earned them */
	size_t starts[MOST_PIECES];   /* where each piece starts on the current path */
	size_t min_ends[MOST_PIECES]; /* how far each run may shrink */
	size_t run_end;               /* of the leading run, at its longest */
};

static HOT_INLINE void advance(struct attempt *attempt, size_t at)
{
	if (at > attempt->reach) {
		attempt->steps += (int64_t)(at - attempt->reach) * attempt->steps_per_byte;
		attempt->reach = at;
	}
}

static HOT_INLINE size_t end_of_byte_run(const struct piece *piece, struct text text, size_t at)
{
	size_t limit = at + MIN(piece->max, text.len - at);

	if (piece->kind == PIECE_RUN_ANY)
		return limit;
	if (piece->kind == PIECE_RUN_TO)
		return at + scan_byte(text_slice(text, at, limit), piece->stop);
	while (at < limit && piece->accepts[(unsigned char)text.data[at]])
		at++;
	return at;
}

/* A number of bytes at the start of the text, up to most, that are all ASCII. */
static HOT_INLINE size_t ascii_len(struct text text, size_t most)
{
	size_t len = 0;

	most = MIN(most, text.len);
	while (len < most && is_ascii_word(text.data + len))
		len += sizeof(unaligned_word);
	return MIN(len, most);
}

/* Sets *min_end to the position after piece->min characters, or to NO_POSITION. */
static size_t end_of_char_run(const struct piece *piece, struct text text, size_t at, size_t *min_end)
{
	size_t count = piece->takes_any ? ascii_len(text_slice(text, at, text.len), piece->max) : 0;

	*min_end = count < piece->min ? NO_POSITION : at + piece->min;
	for (at += count; count < piece->max && at < text.len;) {
		unsigned char byte = text.data[at];

		if (byte < ASCII_LIMIT) {
			if (!piece->accepts[byte])
				break;
			at++;
		} else {
			struct character c = utf8_decode(text, at);

			if (!piece->takes_all_wide && !atom_accepts(&piece->atom, c.code))
				break;
			at += c.len;
		}
		if (++count == piece->min)
			*min_end = at;
	}
	return at;
}

static bool take_back_reference(struct attempt *attempt, struct piece_range source, size_t *at)
{
	struct text text = attempt->text;
	struct text wanted = text_slice(text, attempt->starts[source.first], attempt->starts[source.after]);

	attempt->steps -= (long)wanted.len;
	if (!stands_at(text, *at, wanted))
		return false;
	/* Stray bytes in the group are no match for the same bytes within a character. */
	*at += wanted.len;
	return starts_char(attempt->search, *at);
}

static bool look_holds(const struct search *search, const struct piece *look, size_t at)
{
	bool is_behind = is_look_behind(look->group_kind);
	bool is_there = at != (is_behind ? 0 : search->text.len) &&
	                atom_accepts(&look->atom,
	                             char_of(search, is_behind ? position_before(search, at) : at).code);

	return is_there != is_negative(look->group_kind);
}

/* Pass one piece at its longest, moving *at. */
static HOT_INLINE bool take_piece(struct attempt *attempt, const struct piece *piece, int index, size_t *at,
                                  bool counts_steps)
{
	struct text text = attempt->text;
	size_t start = *at;

	switch (piece->kind) {
	case PIECE_LITERAL:
		*at += piece->literal.len;
		return stands_at(text, start, buffer_text(&piece->literal));
	case PIECE_BYTE:
		*at += 1;
		return start < text.len && piece->accepts[(unsigned char)text.data[start]];
	case PIECE_TEXT_START:
		return start == 0;
	case PIECE_TEXT_END:
		return start == text.len;
	case PIECE_ASSERTION:
		return group_kind_of_piece(piece) ? look_holds(attempt->search, piece, start)
		                                  : piece->contexts & context_at(attempt->search, start);
	case PIECE_BACK_REFERENCE:
		return ENABLE_FEATURE_REGEX_BACKREFS && counts_steps &&
		       take_back_reference(attempt, piece->source, at);
	case PIECE_CHAR_RUN:
		*at = end_of_char_run(piece, text, start, &attempt->min_ends[index]);
		break;
	default:
		*at = end_of_byte_run(piece, text, start);
		attempt->min_ends[index] = start + piece->min;
	}
	if (!counts_steps)
		return *at >= attempt->min_ends[index];
	if (index == attempt->greedy->leading_run)
		attempt->run_end = *at;
	attempt->steps -= (long)(piece->is_scanned ? (*at - start) / SCANNED_PER_STEP : *at - start);
	advance(attempt, *at);
	return *at >= attempt->min_ends[index];
}

/* The next shorter end of a run that is worth a try, or NO_POSITION. */
static HOT_INLINE size_t shorter_end(struct attempt *attempt, int index)
{
	const struct piece *piece = &attempt->greedy->pieces[index];
	size_t least = attempt->min_ends[index];
	size_t at = attempt->starts[index + 1];

	while (at > least) {
		if (piece->only_retry != NO_BYTE) {
			size_t past = scan_past_last(text_slice(attempt->text, least, at),
			                             (char)piece->only_retry);

			attempt->steps -= (long)((at - least - past) / SCANNED_PER_STEP);
			if (!past)
				break;
			at = least + past;
		}
		at--;
		attempt->steps--;
		if (piece->retries[(unsigned char)attempt->text.data[at]] &&
		    starts_char(attempt->search, at))
			return at;
	}
	return NO_POSITION;
}

/* The next end of a lazy run that is worth a try, or NO_POSITION. */
static size_t longer_end(struct attempt *attempt, int index)
{
	const struct piece *piece = &attempt->greedy->pieces[index];
	struct text text = attempt->text;
	size_t start = attempt->starts[index + 1];
	size_t at = start;
	bool is_taken;

	do {
		unsigned char byte = text.data[at];
		struct character c = { byte, 1 };

		is_taken = at < text.len && piece->accepts[byte];
		if (is_taken && byte >= ASCII_LIMIT) {
			c = char_of(attempt->search, at);
			is_taken = atom_accepts(&piece->atom, c.code);
		}
		at += is_taken ? c.len : 0;
	} while (is_taken && at < text.len && !piece->retries[(unsigned char)text.data[at]]);
	attempt->steps -= (long)(at - start);
	advance(attempt, at);
	if (index == attempt->greedy->leading_run)
		attempt->run_end = at;
	return is_taken ? at : NO_POSITION;
}

static HOT_INLINE enum outcome match_here(struct attempt *attempt, size_t at)
{
	const struct piece *pieces = attempt->greedy->pieces;

	for (int index = 0;; index++) {
		attempt->starts[index] = at;
		if (pieces[index].kind == PIECE_MATCH)
			return MATCHED;
		if (take_piece(attempt, &pieces[index], index, &at, true))
			continue;
		attempt->steps -= FAILURE_STEPS + index;
		if (attempt->steps < 0)
			return GAVE_UP;
		do {
			index = pieces[index].previous_choice;
			if (index == NO_PIECE)
				return NO_MATCH;
			at = is_lazy(&pieces[index]) ? longer_end(attempt, index)
			                             : shorter_end(attempt, index);
		} while (at == NO_POSITION);
	}
}

static HOT_INLINE enum outcome report(const struct attempt *attempt)
{
	const struct piece_range *groups = attempt->greedy->groups;
	struct span *spans = attempt->search->spans;

	for (unsigned i = attempt->search->count; i--;)
		spans[i] =
			(struct span){ attempt->starts[groups[i].first], attempt->starts[groups[i].after] };
	return MATCHED;
}

enum outcome greedy_search(const struct greedy *greedy, struct search *search, struct budget *budget)
{
	struct attempt attempt;
	enum outcome outcome;

	attempt.greedy = greedy;
	attempt.search = search;
	attempt.text = search->text;
	attempt.steps = budget->steps;
	attempt.steps_per_byte = budget->steps_per_byte;
	attempt.reach = search->from;
	do {
		advance(&attempt, search->from);
		budget->steps_at_last_start = (long)MIN(attempt.steps, NO_LIMIT);
		attempt.run_end = search->from;
		outcome = match_here(&attempt, search->from);
		if (outcome != NO_MATCH)
			break;
		attempt.steps -= FAILED_START_STEPS;
		search->from = char_after(search->text, attempt.run_end, greedy->mode.utf8);
	} while (find_start(search));
	advance(&attempt, search->from);
	budget->steps = (long)MIN(attempt.steps, NO_LIMIT);
	return outcome == MATCHED ? report(&attempt) : outcome;
}

/* Where the longest run that ends the text starts, but not before from. */
static HOT_INLINE size_t start_of_last_run(const struct piece *run, struct text text, size_t from)
{
	size_t at = text.len;

	for (size_t left = run->max; left && at > from; left--) {
		unsigned char byte = text.data[at - 1];
		size_t before = at - 1;

		if (byte >= ASCII_LIMIT && run->kind == PIECE_CHAR_RUN) {
			before = utf8_start(text, before);
			if (!atom_accepts(&run->atom, utf8_decode(text, before).code))
				break;
		} else if (!run->accepts[byte]) {
			break;
		}
		at = before;
	}
	return at;
}

enum outcome greedy_search_bounded(const struct greedy *greedy, struct search *search)
{
	const struct piece *pieces = greedy->pieces;
	struct attempt attempt;

	attempt.greedy = greedy;
	attempt.search = search;
	attempt.text = search->text;
	if (greedy->bound == ONE_ATTEMPT_AT_END)
		search->from = start_of_last_run(pieces, attempt.text, search->from);
	for (;;) {
		size_t at = search->from;

		if (greedy->bound == SHORT_FAILURES && pieces->min) {
			at = next_start(search->starts, attempt.text, at);
			if (at == attempt.text.len)
				return NO_MATCH;
		}
		const struct piece *piece = pieces;
		int index = 0;

		do {
			attempt.starts[index] = at;
			if (piece->kind == PIECE_MATCH)
				return report(&attempt);
		} while (take_piece(&attempt, piece++, index++, &at, false));
		if (greedy->bound != SHORT_FAILURES)
			return NO_MATCH;
		search->from = char_after(attempt.text, attempt.starts[0], greedy->mode.utf8);
	}
}
