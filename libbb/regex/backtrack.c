/*
 * Matching by trying one way after another, with the untried choices on a stack in the heap.
 *
 * The first match is not always the one POSIX wants, so the search goes on and keeps the best
 * (program.h). The stack also logs where the current way leaves each level. As the best way's
 * entries are popped they give its ends; the entries above the fork give those of its rival.
 *
 * This can take exponential time, so it has a budget of steps, linear in the text it has seen.
 */
#include "libbb/alloc.h"
#include "libbb/regex/program.h"

#define UNSET SIZE_MAX

/* The spare steps where no other matcher can take over: about a second. Fuzzers build with less. */
#ifndef BACK_REFERENCE_STEPS
#define BACK_REFERENCE_STEPS (1 << 26)
#endif

enum {
	STEPS_PER_BYTE = 24,
	SPARE_STEPS = 1000,
	SPARE_FRAMES = 4096,
	KNOWN_RUNS = 8,
};

/* Slots hold the start and end of each group, then the position of the latest loop back. */
enum {
	CHOICE = -1,
	LOOPED_AT = 2 * REGEX_SPANS,
	SLOT_COUNT,
};

struct frame {
	unsigned pc;
	int slot; /* that the instruction set, or CHOICE */
	size_t at;
	size_t earlier; /* the slot's old value; for a choice, the least that at may shrink to */
};

/* An OP_RUN has been entered within these bounds, and can only fail there again. */
struct known_run {
	unsigned pc;
	size_t start, end;
};

struct matcher {
	const struct program *program;
	struct search *search;
	struct text text;
	unsigned pc;
	size_t at;
	size_t depth;
	uint64_t steps;
	size_t reach;    /* the furthest position seen */
	size_t best_end; /* or UNSET */
	size_t shared;   /* frames below this belong to the best way too */
	unsigned fork_level;
	bool skips_greedy; /* the choices in greedy code cannot improve on the latest match */
	size_t slots[SLOT_COUNT];
	struct known_run known_runs[KNOWN_RUNS];
};

/* Kept between searches, so that a search allocates nothing. */
static struct buffer stack;
static LARGE_STATIC size_t best_ends[MAX_LEVELS + 1];

static struct frame *frame_at(size_t index)
{
	return (struct frame *)stack.data + index;
}

static HOT_INLINE void push(struct matcher *matcher, int slot, size_t earlier)
{
	stack.len = matcher->depth * sizeof(struct frame);
	if (stack.capacity - stack.len <= sizeof(struct frame))
		buffer_reserve(&stack, sizeof(struct frame));
	*frame_at(matcher->depth++) = (struct frame){ matcher->pc, slot, matcher->at, earlier };
}

static HOT_INLINE void set_slot(struct matcher *matcher, int slot, size_t value)
{
	push(matcher, slot, matcher->slots[slot]);
	matcher->slots[slot] = value;
}

static HOT_INLINE bool take_one(struct matcher *matcher, const struct atom *atom)
{
	if (matcher->at == matcher->text.len)
		return false;
	struct character c = char_at(matcher->text, matcher->at, matcher->program->reading.utf8);

	if (!atom_accepts(atom, c.code))
		return false;
	matcher->at += c.len;
	return true;
}

/*
 * Without loops and back-references, what fails from an instruction and a position always does.
 * Remembering that for runs keeps patterns such as " *$" and "(.*)(.*)x" linear.
 */
static bool take_run(struct matcher *matcher, const struct atom *atom)
{
	const struct program *program = matcher->program;
	struct known_run *known = &matcher->known_runs[matcher->pc % KNOWN_RUNS];
	size_t start = matcher->at;
	bool is_known = known->pc == matcher->pc + 1 && matcher->best_end == UNSET && !program->has_loops &&
	                !program->has_back_references;
	size_t stop = is_known && start < known->start ? known->start : UNSET;

	if (is_known && start >= known->start && start <= known->end)
		return false;
	if (ENABLE_FEATURE_FAST_PATH && atom->set)
		matcher->at += ascii_span(atom->set,
		                          text_slice(matcher->text, start, MIN(stop, matcher->text.len)));
	while (matcher->at != stop && take_one(matcher, atom))
		continue;
	matcher->steps += matcher->at - start;
	if (matcher->at == stop)
		matcher->at = char_before(matcher->text, stop, program->reading.utf8);
	else
		known->end = matcher->at;
	known->pc = matcher->pc + 1;
	known->start = start;
	matcher->reach = MAX(matcher->reach, matcher->at);
	if (matcher->at > start)
		push(matcher, CHOICE, start);
	return true;
}

static bool take_back_reference(struct matcher *matcher, unsigned group)
{
	const struct reading *reading = &matcher->program->reading;
	const size_t *span = &matcher->slots[(size_t)2 * group];
	bool folds = ENABLE_FEATURE_REGEX_MODES && reading->ignore_case;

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

/* Run one instruction. False if the way ends here, in failure or at OP_MATCH. */
static HOT_INLINE bool step(struct matcher *matcher, const struct instruction *instruction)
{
	bool goes_on = true;

	switch (instruction->opcode) {
	case OP_ONE:
		goes_on = take_one(matcher, &instruction->atom);
		break;
	case OP_RUN:
		goes_on = take_run(matcher, &instruction->atom);
		break;
	case OP_BACK_REFERENCE:
		goes_on = take_back_reference(matcher, instruction->group);
		break;
	case OP_ASSERT:
		goes_on = instruction->contexts &
		          context_at(&matcher->program->reading, matcher->text, matcher->at);
		break;
	case OP_OPEN:
	case OP_CLOSE:
	case OP_FORGET:
		set_slot(matcher, 2 * instruction->group + (instruction->opcode != OP_OPEN),
		         instruction->opcode == OP_FORGET ? UNSET : matcher->at);
		break;
	case OP_MATCH:
		return false;
	default:
		/* Looping twice at one position would never end, and is never better. */
		if (instruction->opcode != OP_JUMP &&
		    (instruction->opcode != OP_LOOP || matcher->slots[LOOPED_AT] != matcher->at))
			push(matcher, CHOICE, matcher->at);
		if (instruction->opcode == OP_JUMP || instruction->opcode == OP_SKIP) {
			matcher->pc = instruction->target;
			return true;
		}
	}
	matcher->pc += goes_on;
	return goes_on;
}

/* Take the next option of the choice whose frame has just been popped. */
static HOT_INLINE void resume(struct matcher *matcher, struct frame *frame)
{
	const struct instruction *instruction = &matcher->program->code[frame->pc];

	matcher->pc = frame->pc;
	matcher->at = frame->at;
	if (instruction->opcode == OP_RUN) {
		frame->at = char_before(matcher->text, frame->at, matcher->program->reading.utf8);
		matcher->at = frame->at;
		matcher->depth += frame->at > frame->earlier;
	} else if (instruction->opcode == OP_LOOP) {
		set_slot(matcher, LOOPED_AT, matcher->at);
	}
	bool to_next = instruction->opcode == OP_RUN || instruction->opcode == OP_SKIP;

	matcher->pc = to_next ? matcher->pc + 1 : instruction->target;
}

/* Undo the way back to its latest open choice, and take that. False if there is none. */
static HOT_INLINE bool backtrack(struct matcher *matcher)
{
	while (matcher->depth) {
		struct frame *frame = frame_at(--matcher->depth);
		const struct instruction *instruction = &matcher->program->code[frame->pc];

		if (matcher->depth < matcher->shared) {
			matcher->shared = matcher->depth;
			matcher->fork_level = instruction->level;
			if (instruction->opcode == OP_CLOSE)
				best_ends[instruction->level] = frame->at;
		}
		if (frame->slot != CHOICE) {
			matcher->slots[frame->slot] = frame->earlier;
		} else if (!matcher->skips_greedy || frame->pc < matcher->program->greedy_from) {
			matcher->skips_greedy = false;
			resume(matcher, frame);
			return true;
		}
	}
	return false;
}

static bool beats_best(struct matcher *matcher)
{
	static LARGE_STATIC size_t ends[MAX_LEVELS + 1];

	if (matcher->best_end == UNSET || matcher->at != matcher->best_end)
		return matcher->best_end == UNSET || matcher->at > matcher->best_end;
	for (size_t i = matcher->depth; i > matcher->shared; i--, matcher->steps++) {
		const struct frame *frame = frame_at(i - 1);
		const struct instruction *instruction = &matcher->program->code[frame->pc];

		if (instruction->opcode == OP_CLOSE)
			ends[instruction->level] = frame->at;
	}
	return ends_later(ends, best_ends, matcher->fork_level);
}

/* Keep the way that has reached OP_MATCH if it is the best. True if no other needs a look. */
static bool note_match(struct matcher *matcher)
{
	const struct search *search = matcher->search;

	matcher->skips_greedy = true;
	if (!beats_best(matcher))
		return false;
	matcher->best_end = matcher->at;
	matcher->shared = matcher->depth;
	for (unsigned group = 0; group < search->count; group++) {
		const size_t *span = &matcher->slots[(size_t)2 * group];

		search->spans[group] = !group             ? (struct span){ search->from, matcher->at }
		                       : span[1] == UNSET ? (struct span){ 0, 0 }
		                                          : (struct span){ span[0], span[1] };
	}
	return !search->count || !matcher->program->greedy_from ||
	       (search->count == 1 && matcher->at == matcher->text.len);
}

static HOT_INLINE bool is_over_budget(struct matcher *matcher, size_t origin)
{
	const struct program *program = matcher->program;

	matcher->reach = MAX(matcher->reach, matcher->at);
	uint64_t budget = (uint64_t)STEPS_PER_BYTE * (matcher->reach - origin) + program->size;

	if (program->has_back_references)
		return matcher->steps > budget + BACK_REFERENCE_STEPS;
	return matcher->steps > budget + SPARE_STEPS || matcher->depth > program->size + SPARE_FRAMES;
}

static enum outcome match_here(struct matcher *matcher, size_t origin)
{
	matcher->pc = 0;
	matcher->at = matcher->search->from;
	do {
		const struct instruction *instruction;

		do {
			instruction = &matcher->program->code[matcher->pc];
			matcher->steps++;
		} while (step(matcher, instruction));
		if (instruction->opcode == OP_MATCH && note_match(matcher))
			return MATCHED;
		if (is_over_budget(matcher, origin))
			return GAVE_UP;
	} while (backtrack(matcher));
	return matcher->best_end == UNSET ? NO_MATCH : MATCHED;
}

/* Move search->from to where a match could start. False if there is no such place. */
static bool find_start(const struct program *program, struct search *search)
{
	struct text text = search->text;
	size_t at = search->from;

	if (at > text.len || (at && program->is_anchored))
		return false;
	if (program->matches_empty)
		return true;
	size_t limit = program->is_anchored ? MIN(text.len, 1) : text.len;

	while (at < limit && !bit_is_set(program->first_bytes, (unsigned char)text.data[at]))
		at++;
	search->from = at;
	return at < limit;
}

enum outcome backtrack_search(const struct program *program, struct search *search)
{
	size_t origin = search->from;

	if (!find_start(program, search))
		return NO_MATCH;
	struct matcher matcher = { program, search, search->text, .best_end = UNSET };
	enum outcome outcome;

	for (size_t i = 0; i < SLOT_COUNT; i++)
		matcher.slots[i] = UNSET;
	while ((outcome = match_here(&matcher, origin)) == NO_MATCH) {
		search->from = char_after(search->text, search->from, program->reading.utf8);
		if (!find_start(program, search))
			break;
	}
	return outcome;
}
