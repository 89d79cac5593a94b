/*
 * A state is the list of threads that the last character led to, with the kind of that character.
 * The threads are ranked by their starts, so a match can end those that started later. Assertions
 * need the next character too, so they are followed only when a transition is worked out; that is
 * also when it shows whether a match ended before the character.
 *
 * States lie in one array of words: a transition for each class of bytes, one for the edge of the
 * text, then a struct state. A transition is the index of its state, with flags in the high bits, so
 * the inner loop tests for everything unusual with one comparison. When the array is full it is
 * emptied, and the search goes on. Transitions on wide characters go in a small hash table. On the fast
 * path, characters of two bytes get columns as they come (fast/alphabet.h).
 */
#include "libbb/regex/engines/engines.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/engines/threads.h"
#include "libbb/regex/fast/alphabet.h"

#define HAS_ALPHABETS (ENABLE_FEATURE_FAST_REGEX && ENABLE_FEATURE_UTF8)

#define MATCH_ENDED 0x20000000U /* before the character */
#define IDLE 0x40000000U        /* no thread is left, so a prefilter can take over */
#define DEAD 0x80000000U        /* nothing can match any more */
#define UNKNOWN 0xffffffffU
#define STATE_BITS (MATCH_ENDED - 1)

/* In a state's list of pcs: this thread started later than the one before it. */
#define LATER_START 0x80000000U

enum {
	EDGE = -1, /* in place of a character */
	NO_STATE = 0,
	BUCKETS = FAVOURS_SPEED ? 4096 : 1024,
	WIDE_BITS = 11,
};

struct state {
	uint32_t next_in_bucket;
	/* From here on it is the key. */
	uint32_t size; /* in bytes, of the whole struct */
	uint32_t dfa_number;
	uint16_t side;      /* of the last character */
	uint16_t may_start; /* a new match, at this position */
	uint32_t pcs[];
};

struct wide_transition {
	uint32_t from, to;
	int code;
};

struct dfa {
	uint32_t edge_column; /* follows all others */
	uint32_t number;
	uint32_t first_states[SIDE_COUNT];
	unsigned generation; /* of the cache, for which they hold */
	enum direction direction;
	bool skips;
	bool wide_chars_alike; /* every atom accepts all or none of them */
	struct nfa program;
	struct threads threads;
	unsigned char class_of[BYTE_VALUES];
	struct alphabet *alphabet; /* NULL until a character of two bytes comes */
	struct owner *owner;       /* of the DFA, and so of its alphabet */
};

static struct {
	struct buffer words;
	struct buffer draft; /* a struct state */
	size_t extra_bytes;
	unsigned generation, dfa_count;
	uint32_t *buckets;            /* the word at which a struct state lies; NULL before any state */
	struct wide_transition *wide; /* NULL until a wide character comes */
} cache;

static ALWAYS_INLINE uint32_t *word_at(uint32_t index)
{
	return (uint32_t *)cache.words.data + index;
}

static ALWAYS_INLINE void drop_tables(void)
{
	release(cache.buckets);
	release(cache.wide);
	cache.buckets = NULL;
	cache.wide = NULL;
	cache.generation++;
}

static COLD void empty_cache(void)
{
	/* One word stays, so that no state has the index NO_STATE. */
	cache.words.len = 0;
	buffer_push(&cache.words, sizeof(uint32_t));
	drop_tables();
	cache.buckets = xcalloc(BUCKETS, sizeof(*cache.buckets));
}

COLD void dfa_release_cache(void)
{
	buffer_release(&cache.words);
	buffer_release(&cache.draft);
	drop_tables();
}

/* A class is a run of byte values that no atom or assertion tells apart. */
static void find_classes(struct dfa *dfa)
{
	const struct nfa *program = &dfa->program;
	const struct match_mode *mode = &program->mode;
	struct byte_set edges = { 0 }; /* the bytes that start a class */
	enum side last_side = SIDE_EDGE;

	dfa->wide_chars_alike = !mode->sees_words;
	for (const struct instruction *at = program->code; at->opcode != OP_MATCH; at++) {
		if (!has_atom(at->opcode))
			continue;
		byte_set_add_edges(&edges, atom_bytes(&at->atom, mode->utf8));
		if (atom_wide(&at->atom, mode->utf8) == WIDE_SOME)
			dfa->wide_chars_alike = false;
	}
	byte_set_add(&edges, ASCII_LIMIT);
	for (int byte = 0; byte < BYTE_VALUES; byte++) {
		enum side side = side_of(mode, byte);

		if (byte_set_has(&edges, byte) || side != last_side)
			dfa->edge_column++;
		dfa->class_of[byte] = dfa->edge_column - 1;
		last_side = side;
	}
}

COLD struct dfa *dfa_new(const struct nfa *program, enum direction direction, bool skips)
{
	struct dfa *dfa = xcalloc(1, sizeof(*dfa));

	cache.extra_bytes = MAX(cache.extra_bytes, (size_t)program->size * DFA_BYTES_PER_INSTRUCTION);
	dfa->number = cache.dfa_count++;
	dfa->direction = direction;
	dfa->skips = skips;
	dfa->program = *program;
	dfa->threads = threads_new(&dfa->program);
	if (HAS_ALPHABETS && ENABLE_FEATURE_REGEX_FREE)
		dfa->owner = current_owner;
	find_classes(dfa);
	return dfa;
}

/* The state of the DFA's threads, added if need be. That may empty the cache first. */
static COLD uint32_t intern(struct dfa *dfa, enum side side, bool may_start)
{
	const struct threads *threads = &dfa->threads;
	size_t size = sizeof(struct state) + threads->count * sizeof(uint32_t);
	size_t key_start = offsetof(struct state, size);
	struct state *draft = (struct state *)buffer_reserve(&cache.draft, size);
	uint32_t row_words = dfa->edge_column + 1;
	uint32_t hash = dfa->number * SIDE_COUNT + side;

	*draft = (struct state){ NO_STATE, size, dfa->number, side, may_start };
	for (unsigned i = 0; i < threads->count; i++) {
		const struct thread *thread = &threads->list[i];

		draft->pcs[i] = thread->pc | (i && thread->start != thread[-1].start ? LATER_START : 0);
		hash = (hash ^ hash >> 15 ^ draft->pcs[i]) * 0x9e3779b1;
	}
	hash = (hash ^ hash >> 16) % BUCKETS;
	for (uint32_t index = cache.buckets[hash]; index != NO_STATE;) {
		const struct state *state = (const struct state *)word_at(index);

		if (state->size == size && same_bytes((const char *)state + key_start,
		                                      (const char *)draft + key_start, size - key_start))
			return index - row_words;
		index = state->next_in_bucket;
	}
	if (cache.words.len > DFA_CACHE_BYTES + cache.extra_bytes)
		empty_cache();
	uint32_t index = cache.words.len / sizeof(uint32_t);

	draft->next_in_bucket = cache.buckets[hash];
	cache.buckets[hash] = index + row_words;
	memset(buffer_push(&cache.words, row_words * sizeof(uint32_t)), 0xff, row_words * sizeof(uint32_t));
	buffer_append(&cache.words, (struct text){ (const char *)draft, size });
	return index;
}

static COLD void add_first_state(struct dfa *dfa, enum side side)
{
	if (!cache.buckets)
		empty_cache();
	dfa->threads.count = 0;
	uint32_t state = intern(dfa, side, true);

	if (dfa->generation != cache.generation)
		memset(dfa->first_states, 0, sizeof(dfa->first_states));
	dfa->generation = cache.generation;
	dfa->first_states[side] = state;
}

static HOT_INLINE uint32_t first_state(struct dfa *dfa, enum side side)
{
	if (dfa->generation != cache.generation || dfa->first_states[side] == NO_STATE)
		add_first_state(dfa, side);
	return dfa->first_states[side];
}

static ALWAYS_INLINE const struct state *state_at(const struct dfa *dfa, uint32_t index)
{
	return (const struct state *)word_at(index + dfa->edge_column + 1);
}

/* Replace the threads with those of a state. Returns the rank of the last. */
static ALWAYS_INLINE size_t load_threads(struct threads *threads, const struct state *state)
{
	size_t rank = 0;

	threads->count = 0;
	for (const uint32_t *pc = state->pcs; (const char *)pc < (const char *)state + state->size; pc++) {
		if (*pc & LATER_START)
			rank++;
		threads_add(threads, *pc & ~LATER_START, rank);
	}
	return rank;
}

static COLD uint32_t work_out_transition(struct dfa *dfa, uint32_t from, int code, struct budget *budget)
{
	const struct state *state = state_at(dfa, from);
	struct threads *threads = &dfa->threads;
	enum side side = code == EDGE ? SIDE_EDGE : side_of(&dfa->program.mode, code);
	unsigned context =
		dfa->direction == FORWARD ? CONTEXT(state->side, side) : CONTEXT(side, state->side);
	size_t rank = load_threads(threads, state);

	if (state->may_start)
		threads_add(threads, 0, rank + 1);
	bool has_matched = threads_step(threads, context, code == EDGE ? 0 : code) != NO_POSITION;
	bool may_start = state->may_start && !has_matched && dfa->direction == FORWARD &&
	                 !dfa->program.code->is_anchored;
	uint32_t flags = has_matched ? MATCH_ENDED : 0;

	budget->steps -= DFA_STATE_STEPS + (long)DFA_THREAD_STEPS * threads->closure_count;
	if (code == EDGE || (!threads->count && !may_start))
		return flags | DEAD;
	if (ENABLE_FEATURE_FAST_REGEX && dfa->skips && !threads->count)
		flags |= IDLE;
	return flags | intern(dfa, side, may_start);
}

/*
 * Make room for more columns. The DFA takes a new number, so that it never finds its narrower states
 * again. Returns the state that replaces the current one.
 */
static uint32_t widen_rows(struct dfa *dfa, uint32_t current)
{
	const struct state *state = state_at(dfa, current);

	load_threads(&dfa->threads, state);
	dfa->edge_column += MAX((dfa->edge_column - dfa->alphabet->byte_columns) / 2, FEWEST_ADDED_COLUMNS);
	dfa->number = cache.dfa_count++;
	memset(dfa->first_states, 0, sizeof(dfa->first_states));
	return intern(dfa, state->side, state->may_start);
}

/* Find a column for a character of two bytes, if it has none. Returns the state to go on from. */
static COLD uint32_t add_to_alphabet(struct dfa *dfa, uint32_t current, int code)
{
	if (!dfa->alphabet) {
		allocate_for(dfa->owner);
		dfa->alphabet = alphabet_new(&dfa->program, dfa->class_of);
		allocate_for(NULL);
	}
	alphabet_add(dfa->alphabet, &dfa->program, code);
	return dfa->alphabet->column_count > dfa->edge_column ? widen_rows(dfa, current) : current;
}

static ALWAYS_INLINE bool has_column(const struct alphabet *alphabet, int code)
{
	return alphabet && alphabet->column_of[code] != alphabet->no_column;
}

static ALWAYS_INLINE bool may_have_column(const struct dfa *dfa, int code)
{
	return dfa->alphabet ? !dfa->alphabet->is_full || has_column(dfa->alphabet, code)
	                     : !has_byte_atoms(&dfa->program.mode);
}

/* The character that fills the alphabet gets no column, so its transition is not kept. */
static __attribute__((noinline)) uint32_t find_two_byte_transition(struct dfa *dfa, uint32_t from, int code,
                                                                   struct budget *budget)
{
	if (!has_column(dfa->alphabet, code))
		from = add_to_alphabet(dfa, from, code);
	unsigned generation = cache.generation;
	uint32_t place = from + dfa->alphabet->column_of[code];

	if (*word_at(place) != UNKNOWN)
		return *word_at(place);
	uint32_t to = work_out_transition(dfa, from, code, budget);

	if (generation == cache.generation && has_column(dfa->alphabet, code))
		*word_at(place) = to;
	return to;
}

/* For what the inner loop leaves: a wide character, the edge, or a transition that is new. */
static IF_FEATURE_FAST_PATH(ALWAYS_INLINE) uint32_t
	find_transition(struct dfa *dfa, uint32_t from, int code, struct budget *budget)
{
	unsigned generation = cache.generation;
	bool is_wide = ENABLE_FEATURE_UTF8 && code >= ASCII_LIMIT && dfa->program.mode.utf8;
	struct wide_transition *wide = NULL;
	uint32_t place = from;

	if (is_wide) {
		/* Where they are all alike, the first stands for the rest. */
		code = dfa->wide_chars_alike ? ASCII_LIMIT : code;
		if (!cache.wide)
			cache.wide = xcalloc(1 << WIDE_BITS, sizeof(*cache.wide));
		wide = &cache.wide[(from * 1021 + code) * 0x9e3779b1 >> (32 - WIDE_BITS)];
		if (wide->from == from && wide->code == code)
			return wide->to;
	} else {
		place += code == EDGE ? dfa->edge_column : dfa->class_of[code];
		if (*word_at(place) != UNKNOWN)
			return *word_at(place);
	}
	uint32_t to = work_out_transition(dfa, from, code, budget);

	if (generation == cache.generation && is_wide)
		*wide = (struct wide_transition){ from, to, code };
	else if (generation == cache.generation)
		*word_at(place) = to;
	return to;
}

/* A run of a DFA over the text. */
struct scan {
	size_t at;
	uint32_t state;
	size_t found; /* where the latest match ended, or NO_POSITION */
	size_t stop;
	uint32_t first_flag;
	const unsigned char *bytes; /* for each position, the byte that is read from there */
};

/*
 * Follow transitions up to the stop. End early at one that is unknown, or that has first_flag or a
 * higher one.
 */
static IF_FEATURE_FAST_PATH(ALWAYS_INLINE) void follow_table(const struct dfa *dfa, struct scan *scan,
                                                             ptrdiff_t stride)
{
	const uint32_t *table = word_at(0);
	const unsigned char *next = scan->bytes + scan->at;
	uint32_t state = scan->state;

	for (const unsigned char *end = scan->bytes + scan->stop; next != end; next += stride) {
		uint32_t to = (table + dfa->class_of[*next])[state];

		if (__builtin_expect(to >= MATCH_ENDED, false)) {
			if (to >= scan->first_flag)
				break;
			scan->found = next - scan->bytes;
			to &= STATE_BITS;
		}
		state = to;
	}
	scan->state = state;
	scan->at = next - scan->bytes;
}

/* The same for characters of two bytes. It also ends at any other character. Did it pass one? */
static ALWAYS_INLINE bool follow_pairs(const struct dfa *dfa, struct scan *scan, ptrdiff_t stride)
{
	const uint32_t *table = word_at(0);
	const unsigned char *first = scan->bytes + scan->at;
	const unsigned char *next = first;
	uint32_t state = scan->state;

	for (const unsigned char *end = scan->bytes + scan->stop; (end - next) * stride >= 2;
	     next += 2 * stride) {
		uint32_t to = (table + column_of_pair(dfa->alphabet, stride > 0 ? next : next - 1))[state];

		if (__builtin_expect(to >= MATCH_ENDED, false)) {
			if (to >= scan->first_flag)
				break;
			scan->found = next - scan->bytes;
			to &= STATE_BITS;
		}
		state = to;
	}
	scan->state = state;
	scan->at = next - scan->bytes;
	return next != first;
}

static ALWAYS_INLINE void follow_both(const struct dfa *dfa, struct scan *scan, ptrdiff_t stride)
{
	do
		follow_table(dfa, scan, stride);
	while (follow_pairs(dfa, scan, stride));
}

/* Sets *found if there is a match. */
static HOT_INLINE enum outcome run(struct dfa *dfa, struct search *search, enum direction direction,
                                   bool stops_early, struct budget *budget, size_t *found)
{
	bool is_forward = direction == FORWARD;
	struct scan scan = { .at = is_forward ? search->from : search->end,
		             .found = NO_POSITION,
		             .stop = is_forward ? search->text.len : search->from,
		             .first_flag = stops_early ? MATCH_ENDED : IDLE,
		             .bytes = (const unsigned char *)search->text.data - (is_forward ? 0 : 1) };

	for (;;) {
		if (scan.state == NO_STATE)
			scan.state = first_state(dfa, is_forward ? side_before(search, scan.at)
			                                         : side_after(search, scan.at));
		if (HAS_ALPHABETS && dfa->alphabet)
			follow_both(dfa, &scan, is_forward ? 1 : -1);
		else
			follow_table(dfa, &scan, is_forward ? 1 : -1);
		struct character c = { EDGE, 0 };

		if (scan.at != (is_forward ? search->text.len : 0))
			c = char_at(search->text, is_forward ? scan.at : position_before(search, scan.at),
			            dfa->program.mode.utf8);
		uint32_t to = HAS_ALPHABETS && c.len == 2 && may_have_column(dfa, c.code)
		                      ? find_two_byte_transition(dfa, scan.state, c.code, budget)
		                      : find_transition(dfa, scan.state, c.code, budget);

		if (to & MATCH_ENDED)
			scan.found = scan.at;
		if ((to & DEAD) || scan.at == scan.stop || (stops_early && scan.found != NO_POSITION))
			break;
		if (budget->steps < 0)
			return GAVE_UP;
		scan.state = to & STATE_BITS;
		scan.at = is_forward ? scan.at + c.len : scan.at - c.len;
		if (ENABLE_FEATURE_FAST_REGEX && (to & IDLE)) {
			search->from = scan.at;
			if (!find_start(search))
				break;
			scan.at = search->from;
			scan.state = NO_STATE;
		}
	}
	if (scan.found == NO_POSITION)
		return NO_MATCH;
	*found = scan.found;
	return MATCHED;
}

enum outcome dfa_find_end(struct dfa *forward, struct search *search, bool stops_early,
                          struct budget *budget)
{
	return run(forward, search, FORWARD, stops_early, budget, &search->end);
}

enum outcome dfa_find_start(struct dfa *backward, struct search *search, struct budget *budget)
{
	return run(backward, search, BACKWARD, false, budget, &search->from);
}
