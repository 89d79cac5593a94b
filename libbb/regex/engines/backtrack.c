/*
 * A depth-first search of the NFA, with the untried options of each choice on a stack in the heap.
 *
 * The first match is not always the one that POSIX wants. So as the stack unwinds it carries the best
 * path from there (paths.h), and a choice hands down the better of its options. Four things keep the
 * search small:
 *
 * - Lookahead. An option that cannot start with the next byte is no option.
 * - Branch and bound. An option ends as soon as it closes a level too early to beat an earlier one.
 * - The memo (memo.h), once the attempts cost more than they would with it. Then the time is
 *   polynomial.
 * - A group is not closed on text that has to stand again later, and does not.
 *
 * The last, and the memo in a regex with back-references, need FEATURE_FAST_BACKREFS.
 */
#include "libbb/regex/engines/backtrack.h"

#include "libbb/regex/engines/engines.h"
#include "libbb/scan/scan.h"

enum frame_kind {
	FRAME_CHOICE,      /* it has options left */
	FRAME_LAST_OPTION, /* it has none, and only waits for the result */
	FRAME_BOUNDARY,    /* undoes the setting of a slot */
};

struct frame {
	size_t at; /* of the boundary, or where the present option of the choice began */
	union {
		size_t start; /* where the choice was reached; a run shrinks from at to here */
		size_t old_value;
	};
	union {
		path_id best; /* of the options so far */
		uint32_t old_generation;
	};
	unsigned pc : 24;
	unsigned char kind : 3;
	unsigned char looped_level : 5; /* 0 unless the frame was pushed at looped_at */
};

/* What a group holds. */
struct group {
	struct span span;
	uint32_t generation; /* in which it was set */
	struct recurrence recurrence;
};

struct backtracker {
	unsigned pc;
	path_id best; /* while unwinding: the best path from the top of the stack */
	size_t at;
	struct frame *top;
	const struct instruction *code;
	struct search *search;
	struct budget *budget;
	size_t limit;          /* no match ends after it */
	size_t looped_at;      /* the position of the latest OP_LOOP, or in Perl OP_ITERATION */
	unsigned looped_level; /* in Perl, the outermost loop whose iteration began there */
	size_t reach;          /* the furthest position that has earned its steps */

	/* Since the latest choice. Only the first setting of a slot, or end of a level, needs a frame. */
	unsigned saved_slots, lowest_closed_level;
	size_t bound_end;
	unsigned bound_level; /* it may not close before bound_end */

	/*
	 * These count only until the memo starts. They are the steps that it might have saved, and the
	 * budget when they were last counted.
	 */
	long wasted_steps, counted_at;
	uint32_t generation;
	struct group *groups;
	struct memo memo;
	struct text text;
};

/* Kept between searches, so that a search allocates nothing. */
static struct buffer stack;

static HOT_INLINE struct frame *push(struct backtracker *bt, enum frame_kind kind)
{
	if (stack.capacity - stack.len <= sizeof(struct frame))
		buffer_reserve(&stack, sizeof(struct frame));
	struct frame *frame = bt->top = (struct frame *)(stack.data + stack.len);

	stack.len += sizeof(struct frame);
	frame->at = frame->start = bt->at;
	frame->best = NO_PATH;
	frame->pc = bt->pc;
	frame->kind = kind;
	frame->looped_level = bt->looped_at != bt->at     ? 0
	                      : ENABLE_FEATURE_REGEX_PERL ? bt->looped_level
	                                                  : 1;
	return frame;
}

static HOT_INLINE void restore_loop(struct backtracker *bt, const struct frame *frame)
{
	bt->looped_at = frame->looped_level ? frame->start : NO_POSITION;
	if (ENABLE_FEATURE_REGEX_PERL)
		bt->looped_level = frame->looped_level;
}

static HOT_INLINE void start_option(struct backtracker *bt)
{
	bt->saved_slots = 0;
	bt->lowest_closed_level = UINT_MAX;
	bt->bound_end = 0;
}

enum memo_use { FIND, RECORD };

/* For the state in which the choice at the top was reached. The groups have to be as they were then. */
static struct memo_entry *use_memo(struct backtracker *bt, enum memo_use use, enum memo_kind kind)
{
	/*
	 * In a look-behind of variable length, the result of a state depends on where the look-behind must
	 * end.
	 */
	if (!bt->memo.entries || behind_depth(&bt->code[bt->top->pc]))
		return NULL;
	bt->budget->steps -= MEMO_STEPS;
	const struct frame *frame = bt->top;
	unsigned live = ENABLE_FEATURE_FAST_BACKREFS ? bt->code[frame->pc].live_groups : 0;
	unsigned place = frame->pc * MEMO_KINDS + kind;

	if (kind == MEMO_STATE)
		place += frame->looped_level * PLACES_PER_LEVEL;
	struct memo_entry entry = { frame->start, frame->start, place, 0, frame->best };

	for (const struct group *group = bt->groups; live; live >>= 1, group++)
		if (live & 1)
			entry.generation = MAX(entry.generation, group->generation);
	if (use == FIND)
		return memo_find(&bt->memo, &entry);
	memo_record(&bt->memo, &entry);
	return NULL;
}

static ALWAYS_INLINE struct memo_entry *memoize(struct backtracker *bt, enum memo_use use,
                                                enum memo_kind kind)
{
	return FAVOURS_SPEED && !bt->memo.entries ? NULL : use_memo(bt, use, kind);
}

/* Push the frame of a choice. False, with no frame, if the memo knows what comes of it. */
static bool enter_choice(struct backtracker *bt, enum frame_kind kind)
{
	push(bt, kind);
	start_option(bt);
	const struct memo_entry *known = memoize(bt, FIND, MEMO_STATE);

	if (!known)
		return true;
	bt->best = path_share(known->path);
	stack.len -= sizeof(struct frame);
	return false;
}

/* For a state that has no choice, but where paths may meet. */
static bool is_explored(struct backtracker *bt)
{
	return bt->memo.entries && !enter_choice(bt, FRAME_LAST_OPTION);
}

/* How many bytes the atom takes at a position below the end, where there is one beyond ASCII. */
static size_t wide_length(const struct search *search, const struct atom *atom, size_t at)
{
	const struct match_mode *mode = &search->program->mode;
	struct character c = char_at(search->text, at, mode->utf8);

	if (has_byte_atoms(mode)) {
		int stray = STRAY_BYTE + (unsigned char)search->text.data[at];

		if (atom_lists(atom, stray))
			c = (struct character){ stray, 1 };
		else if (!starts_char(search, at))
			return 0;
	}
	return atom_accepts(atom, c.code) ? c.len : 0;
}

/* How many bytes the atom takes at a position: 0 if it does not match there. */
static HOT_INLINE size_t atom_length(const struct backtracker *bt, const struct atom *atom, size_t at)
{
	if (at == bt->text.len)
		return 0;
	unsigned char byte = bt->text.data[at];

	if (ENABLE_FEATURE_UTF8 && byte >= ASCII_LIMIT)
		return wide_length(bt->search, atom, at);
	return (atom->set ? byte_set_has(&atom->set->bytes, byte) : byte == atom->code) ? 1 : 0;
}

/* Where a run of the atom from a position ends, if that is before stop. */
static size_t end_of_run(struct backtracker *bt, const struct atom *atom, size_t at, size_t stop)
{
	bool utf8 = bt->search->program->mode.utf8;
	const struct byte_set *bytes = atom_bytes(atom, utf8);
	size_t start = at;

	if (at < stop && atom_wide(atom, utf8) != WIDE_SOME)
		at += byte_set_span(bytes, text_slice(bt->text, at, stop));
	for (size_t len; at < stop && (len = atom_length(bt, atom, at));)
		at += len;
	bt->budget->steps -= (long)(bytes->shape == SHAPE_ALL ? 0 : at - start);
	return at;
}

/* The choice has been entered. Go on with its longest option. */
static HOT_INLINE void start_run(struct backtracker *bt, size_t end)
{
	struct frame *frame = bt->top;

	if (end == frame->start)
		frame->kind = FRAME_LAST_OPTION;
	frame->at = bt->at = end;
}

/*
 * A run that joins one that has been explored shares its ends, and need try only the others. That
 * keeps patterns such as " *$", "(.*)(.*)x" and "([^x]*)*" linear.
 */
static HOT_INLINE bool take_run(struct backtracker *bt, const struct atom *atom)
{
	size_t start = bt->at;
	size_t stop = bt->limit;

	if (start >= stop || !atom_length(bt, atom, start))
		return true;
	if (!enter_choice(bt, FRAME_CHOICE))
		return false;
	struct memo_entry *known = memoize(bt, FIND, MEMO_RUN);

	if (known && start <= known->at) {
		stop = known->at;
	} else if (known && known->path == NO_PATH) {
		known->run_end = end_of_run(bt, atom, known->run_end, start);
		if (known->run_end >= start)
			stop = start;
	}
	start_run(bt, end_of_run(bt, atom, start, stop));
	if (known && bt->at == known->at)
		bt->top->best = path_share(known->path);
	return true;
}

static bool take_reference(struct backtracker *bt, const struct instruction *reference)
{
	struct span group = bt->groups[reference->group].span;
	size_t end = bt->at;

	if (reference->opcode == OP_REFERENCE) {
		end = match_reference(bt->search, reference, group, end, &bt->budget->steps);
		if (end != NO_POSITION)
			bt->at = end;
		return end != NO_POSITION;
	}
	if (!enter_choice(bt, FRAME_CHOICE))
		return false;
	for (size_t next; (next = match_reference(bt->search, reference, group, end, &bt->budget->steps)) !=
	                          NO_POSITION &&
	                  next > end;)
		end = next;
	start_run(bt, end);
	return true;
}

static HOT_INLINE size_t *position_of(struct group *group, const struct instruction *boundary)
{
	return boundary->opcode == OP_OPEN ? &group->span.start : &group->span.end;
}

static HOT_INLINE bool pass_boundary(struct backtracker *bt, const struct instruction *boundary)
{
	enum opcode opcode = boundary->opcode;
	struct group *group = &bt->groups[boundary->group];
	unsigned slot_bit = 1U << slot_of(boundary);
	bool is_referenced = referenced_groups(bt->search->program) >> boundary->group & 1;

	if (opcode == OP_CLOSE) {
		if (boundary->level <= bt->bound_level && bt->at + boundary->min_length < bt->bound_end)
			return false;
		if (ENABLE_FEATURE_FAST_BACKREFS && (boundary->required_groups >> boundary->group & 1) &&
		    !may_recur(&group->recurrence, bt->search, (struct span){ group->span.start, bt->at },
		               &bt->budget->steps))
			return false;
		if (boundary->level < bt->lowest_closed_level) {
			bt->lowest_closed_level = boundary->level;
			bt->saved_slots &= ~slot_bit;
		}
	}
	if (!is_referenced && !wants_groups(bt->search))
		return true;
	/* Each setting of the group makes new states, so paths have to meet before it. */
	if (ENABLE_FEATURE_FAST_BACKREFS && opcode == OP_OPEN && is_referenced && is_explored(bt))
		return false;
	size_t *position = position_of(group, boundary);

	if (!(bt->saved_slots & slot_bit)) {
		struct frame *frame = push(bt, FRAME_BOUNDARY);

		frame->old_value = *position;
		if (ENABLE_FEATURE_FAST_BACKREFS)
			frame->old_generation = group->generation;
		bt->saved_slots |= slot_bit;
	}
	*position = opcode == OP_FORGET ? NO_POSITION : bt->at;
	if (ENABLE_FEATURE_FAST_BACKREFS)
		group->generation = opcode == OP_FORGET ? 0 : ++bt->generation;
	return true;
}

static HOT_INLINE void undo_boundary(struct backtracker *bt, const struct frame *frame)
{
	const struct instruction *boundary = &bt->code[frame->pc];
	struct group *group = &bt->groups[boundary->group];
	size_t *position = position_of(group, boundary);

	if (bt->best != NO_PATH && wants_groups(bt->search))
		bt->best = path_prepend(bt->best, boundary, frame->at, *position);
	*position = frame->old_value;
	if (ENABLE_FEATURE_FAST_BACKREFS)
		group->generation = frame->old_generation;
}

static HOT_INLINE void reach(struct backtracker *bt, size_t at)
{
	if (at > bt->reach) {
		earn(bt->budget, at - bt->reach);
		bt->reach = at;
	}
	bt->counted_at = bt->budget->steps;
}

/* The result of a state may depend on what the groups hold, which only their generations tell. */
static ALWAYS_INLINE bool can_use_memo(const struct backtracker *bt)
{
	return ENABLE_FEATURE_FAST_BACKREFS || !referenced_groups(bt->search->program);
}

/* At each dead end and each loop. No generation may come twice. */
static HOT_INLINE bool is_over_budget(struct backtracker *bt)
{
	if (!bt->memo.entries && can_use_memo(bt))
		bt->wasted_steps += bt->counted_at - bt->budget->steps;
	reach(bt, bt->at);
	if (bt->memo.entries ? bt->memo.is_crowded : bt->wasted_steps > MEMO_AFTER_STEPS) {
		if (!memo_grow(&bt->memo, bt->budget->bytes))
			return true;
	}
	return bt->budget->steps < 0 || stack.len > bt->budget->bytes ||
	       (ENABLE_FEATURE_FAST_BACKREFS && bt->generation > INT32_MAX);
}

/* Looping twice at one position would never end, and is never better. */
static HOT_INLINE bool may_loop(struct backtracker *bt)
{
	bool is_far_on = bt->at / LOOP_MEMO_BYTES != bt->looped_at / LOOP_MEMO_BYTES;

	if (bt->at == bt->looped_at || is_over_budget(bt) || (is_far_on && is_explored(bt)))
		return false;
	bt->looped_at = bt->at;
	return true;
}

/*
 * End the body of an atomic group or a look-around. Its frames are dropped, except those that undo its
 * captures. So the memo only learns that a state in a body fails to reach the end of that body. That stays
 * true whatever follows the body.
 */
static bool commit(struct backtracker *bt, const struct instruction *end)
{
	struct frame *top = (struct frame *)(stack.data + stack.len);
	struct frame *kept = top;

	while ((--kept)->pc != end->target)
		continue;
	if (is_look_around(end->group_kind)) {
		bt->at = kept->start;
		restore_loop(bt, kept);
	}
	for (const struct frame *frame = kept; frame != top; frame++)
		if (frame->kind == FRAME_BOUNDARY)
			*kept++ = *frame;
	stack.len = (char *)kept - stack.data;
	return !is_negative(end->group_kind);
}

/*
 * Run OP_TOOK_TEXT, or an instruction of an atomic group or a look-around. False means that the path
 * fails. Otherwise the caller goes on at bt->pc + 1.
 */
static COLD bool step_in_body(struct backtracker *bt, const struct instruction *instruction)
{
	/* The search never backtracks into a finished body, so one position for each depth is enough. */
	static size_t departures[MAX_BEHIND_DEPTH + 1];

	if (instruction->opcode == OP_COMMIT)
		return commit(bt, instruction);
	if (instruction->opcode == OP_TOOK_TEXT)
		return bt->at != bt->search->from;
	if (instruction->opcode == OP_DEPART) {
		departures[behind_depth(instruction)] = bt->at;
		return true;
	}
	if (instruction->opcode == OP_ARRIVE)
		return bt->at == departures[behind_depth(instruction)];
	if (instruction->opcode == OP_BACK) {
		bt->budget->steps -= instruction->length;
		return go_back(bt->search, &bt->at, instruction->length);
	}
	/* If the body of a negative look-around fails, the search goes on with the jump over that body. */
	bool is_new =
		enter_choice(bt, is_negative(instruction->group_kind) ? FRAME_CHOICE : FRAME_LAST_OPTION);

	bt->pc += is_look_around(instruction->group_kind);
	return is_new;
}

/*
 * Keep a loop from running for ever on empty text. For POSIX, the position is noted when the loop jumps
 * back. For Perl, it is noted when an iteration starts, and an empty iteration ends the loop.
 */
static HOT_INLINE bool pass_loop(struct backtracker *bt, const struct instruction *instruction)
{
	bool perl = is_perl(&bt->search->program->mode);
	unsigned level = perl ? instruction->level : 1;

	/* Without this test, a lazy repeat that fails would run on to the end of the text. */
	if (perl && bt->at > bt->limit)
		return false;
	if (perl && instruction->opcode == OP_LOOP) {
		bt->at = pass_lazy_repeat(bt->search, instruction, bt->at, &bt->budget->steps);
		return bt->at != bt->looped_at || bt->looped_level > level;
	}
	if (perl && bt->at == bt->looped_at)
		level = MIN(level, bt->looped_level);
	else if (!may_loop(bt))
		return false;
	if (ENABLE_FEATURE_REGEX_PERL)
		bt->looped_level = level;
	return true;
}

/* Run one instruction. False if the path ends here, in failure or with bt->best. */
static HOT_INLINE bool step(struct backtracker *bt)
{
	const struct instruction *instruction = &bt->code[bt->pc];
	enum opcode opcode = instruction->opcode;
	unsigned next = bt->pc + 1;
	bool goes_on = true;

	bt->budget->steps -= INSTRUCTION_STEPS;
	if (opcode == OP_CHAR) {
		size_t len = atom_length(bt, &instruction->atom, bt->at);

		bt->at += len;
		goes_on = len != 0;
	} else if (is_boundary(opcode)) {
		goes_on = pass_boundary(bt, instruction);
	} else if (opcode == OP_RUN) {
		goes_on = take_run(bt, &instruction->atom);
	} else if (is_split(opcode)) {
		if (!may_start_at(bt->search, instruction + 1, bt->at))
			next = instruction->target;
		else if (may_start_at(bt->search, &bt->code[instruction->target], bt->at))
			goes_on = enter_choice(bt, FRAME_CHOICE);
	} else if (is_jump(opcode) || is_perl_opcode(opcode, OP_ITERATION)) {
		goes_on = opcode == OP_JUMP || pass_loop(bt, instruction);
		next = instruction->target;
	} else if (opcode == OP_ASSERT) {
		goes_on = starts_char(bt->search, bt->at) &&
		          (instruction->contexts & context_at(bt->search, bt->at)) &&
		          passes_last_line_test(bt->search, instruction, bt->at);
	} else if (is_reference(opcode)) {
		goes_on = take_reference(bt, instruction);
	} else if (ENABLE_FEATURE_REGEX_PERL && opcode != OP_MATCH) {
		goes_on = step_in_body(bt, instruction);
		next = bt->pc + 1;
	} else {
		if (bt->at >= bt->bound_end && (bt->search->end == NO_POSITION || bt->at == bt->limit))
			bt->best = path_new(bt->at);
		goes_on = false;
	}
	bt->pc = next;
	return goes_on;
}

/*
 * Could a further option of this choice beat the best path so far? Paths are ranked by where they leave
 * each level, outermost first (nfa.h). A level that the best path leaves at the limit of the search cannot
 * end later, so the first level that ends before the limit decides. An option that leaves that level
 * earlier than the best path has lost: bound_level and bound_end are set so that it stops there.
 */
static HOT_INLINE bool could_do_better(struct backtracker *bt, const struct frame *frame)
{
	if (frame->best == NO_PATH)
		return true;
	if (frame->pc >= bt->search->program->greedy_from)
		return false;
	for (bt->bound_level = 0; bt->bound_level <= bt->code[frame->pc].level; bt->bound_level++) {
		bt->bound_end = path_end(frame->best, bt->bound_level);
		if (bt->bound_end < bt->limit)
			return true;
	}
	/* Where no text is left for an iteration, OP_AGAIN's last option wins the tie. */
	return frame->start + bt->code[frame->pc].min_length == bt->limit;
}

/* Where the next option of a choice begins. For a run, the longest that lookahead leaves. */
static HOT_INLINE size_t next_option(struct backtracker *bt, const struct frame *frame)
{
	const struct instruction *choice = &bt->code[frame->pc];
	size_t at = frame->at;

	if (ENABLE_FEATURE_REGEX_BACKREFS && choice->opcode == OP_REFERENCE_RUN)
		return at - (bt->groups[choice->group].span.end - bt->groups[choice->group].span.start);
	if (choice->opcode != OP_RUN)
		return at;
	const struct byte_set *wanted = choice[1].first_bytes;

	if (FAVOURS_SPEED && wanted->shape == SHAPE_ONE) {
		at = frame->start +
		     scan_past_last(text_slice(bt->text, frame->start + 1, at), wanted->the_one);
		bt->budget->steps -= (long)((frame->at - at) / SCANNED_PER_STEP);
		return at;
	}
	while (--at > frame->start &&
	       !(byte_set_has(wanted, bt->text.data[at]) && starts_char(bt->search, at)))
		continue;
	bt->budget->steps -= (long)(frame->at - at);
	return at;
}

/* Weigh the result of a choice's latest option, and start on its next. False if it has none. */
static HOT_INLINE bool resume(struct backtracker *bt, struct frame *frame)
{
	const struct instruction *choice = &bt->code[frame->pc];

	if (bt->best != NO_PATH) {
		path_id earlier = frame->best;

		frame->best = choice->opcode == OP_AGAIN ? better_path(bt->best, earlier, choice->level)
		                                         : better_path(earlier, bt->best, choice->level);
		path_release(frame->best == earlier ? bt->best : earlier);
		bt->best = NO_PATH;
	}
	if (frame->kind == FRAME_CHOICE) {
		start_option(bt);
		bool goes_on = could_do_better(bt, frame);

		bt->at = frame->at = goes_on ? next_option(bt, frame) : frame->start;
		bt->pc = is_split(choice->opcode) ? choice->target : frame->pc + 1U;
		restore_loop(bt, frame);
		if (frame->at == frame->start) {
			frame->kind = FRAME_LAST_OPTION;
			if (choice->opcode == OP_RUN)
				memoize(bt, RECORD, MEMO_RUN);
		}
		if (goes_on)
			return true;
	}
	memoize(bt, RECORD, MEMO_STATE);
	bt->best = frame->best;
	return false;
}

/* Unwind to the latest choice that has an option left, and take that. False if there is none. */
static HOT_INLINE bool backtrack(struct backtracker *bt)
{
	for (; stack.len; stack.len -= sizeof(struct frame)) {
		bt->top = (struct frame *)(stack.data + stack.len) - 1;
		if (bt->top->kind == FRAME_BOUNDARY)
			undo_boundary(bt, bt->top);
		else if (resume(bt, bt->top))
			return true;
	}
	return false;
}

static HOT_INLINE enum outcome match_here(struct backtracker *bt)
{
	bt->pc = 0;
	bt->at = bt->search->from;
	bt->looped_at = NO_POSITION;
	reach(bt, bt->at);
	bt->budget->steps_at_last_start = bt->budget->steps;
	bt->wasted_steps = MAX(bt->wasted_steps - MEMO_STEPS_PER_START, 0);
	bt->budget->steps -= ATTEMPT_STEPS;
	start_option(bt);
	do {
		while (step(bt))
			continue;
		if (bt->best != NO_PATH && !bt->search->count)
			return MATCHED;
		if (is_over_budget(bt))
			return GAVE_UP;
	} while (backtrack(bt));
	if (bt->best == NO_PATH)
		return NO_MATCH;
	report_path(bt->best, bt->search);
	return MATCHED;
}

enum outcome backtrack_search(struct search *search, struct budget *budget)
{
	/* Only the groups that are referred to are read before they are set. */
	static struct group groups[REGEX_SPANS];
	const struct nfa *program = search->program;
	struct backtracker bt = { .code = program->code,
		                  .search = search,
		                  .budget = budget,
		                  .memo.search = search,
		                  .text = search->text,
		                  .limit = MIN(search->end, search->text.len),
		                  .reach = search->from,
		                  .groups = groups };
	enum outcome outcome;

	for (unsigned group = 1; referenced_groups(program) >> group; group++) {
		groups[group].generation = 0;
		groups[group].span.end = groups[group].recurrence.start = NO_POSITION;
	}
	stack.len = 0;
	paths_start(search);
	while ((outcome = match_here(&bt)) == NO_MATCH) {
		search->from += has_byte_atoms(&program->mode) ? 1 : char_of(search, search->from).len;
		if (!find_start(search))
			break;
	}
	reach(&bt, search->from);
	return outcome;
}
