/*
 * A state is the set of instructions that the last character led to, and the kind of that character;
 * a new match may start in every state. All regexes share one store, which is emptied when it is
 * full. A known transition costs a look-up for each byte, and a new one the size of the program.
 */
#include "libbb/regex/cache.h"

#include "libbb/alloc.h"
#include "libbb/regex/subject.h"
#include "libbb/regex/threads.h"

/* Tests build with less, to fill it often. */
#ifndef STATE_CACHE_BYTES
#define STATE_CACHE_BYTES (3 << 19)
#endif

/* A state's number is where it ends in the store, counted in units. */
enum {
	UNKNOWN,
	MATCH_ENDED, /* before the character */
	UNIT = 32,
	BUCKETS = 4096,
	END_OF_TEXT = BYTE_VALUES,
	ANY_STRAY_BYTE = 0xff, /* no character starts with it, and no regex tells them apart */
};

/* Its set of instructions lies before it, as bits. */
struct state {
	const struct program *program;
	unsigned char side;
	bool is_busy; /* the set is not empty */
	/* By byte. Each but the last of a character leads to a state that has nothing else. */
	uint16_t next[END_OF_TEXT + 1];
};

static struct buffer store;
static LARGE_STATIC uint16_t buckets[BUCKETS];

static ALWAYS_INLINE struct state *state_at(size_t number)
{
	return (struct state *)(store.data + number * UNIT) - 1;
}

static size_t state_size(const struct program *program)
{
	return (program->size / 8 + sizeof(struct state) + UNIT) / UNIT * UNIT;
}

/* Add an empty state, and return its set. */
static unsigned char *draft(const struct program *program, enum side side)
{
	unsigned char *set = buffer_push(&store, state_size(program));
	struct state *state = state_at(store.len / UNIT);

	state->program = program;
	state->side = side;
	return set;
}

/* The number of the latest state, or of an equal one in its place. A bucket holds only one. */
static unsigned intern(const struct program *program)
{
	size_t size = state_size(program);
	const char *key = store.data + store.len - size;
	size_t key_len = size - sizeof(struct state) + offsetof(struct state, next);
	unsigned hash = 0;

	for (size_t i = 0; i < key_len; i++)
		hash = hash * 83 + key[i];
	uint16_t *bucket = &buckets[hash % BUCKETS];
	size_t end = (size_t)*bucket * UNIT;

	if (end >= size && !memcmp(store.data + end - size, key, key_len))
		store.len -= size;
	else
		*bucket = store.len / UNIT;
	return *bucket;
}

static unsigned work_out_transition(const struct search *search, unsigned from, size_t at)
{
	const struct program *program = search->program;
	struct threads threads = threads_new(program);
	unsigned context = context_at(search, at);
	int code = subject_char(search, at).code;
	const unsigned char *set = (unsigned char *)store.data + (size_t)from * UNIT - state_size(program);

	for (unsigned pc = 0; pc < program->size; pc++)
		if (!pc || bit_is_set(set, pc))
			threads_add(&threads, pc, 0, context);
	unsigned char *next_set = draft(program, side_after(search, at));
	bool has_matched = false;

	for (unsigned i = 0; i < threads.count; i++) {
		unsigned pc = threads.list[i].pc;
		int next = pc_after(program, pc, code);

		has_matched |= pc + 1 == program->size;
		if (next != NOWHERE) {
			set_bit(next_set, next);
			state_at(store.len / UNIT)->is_busy = true;
		}
	}
	release(threads.list);
	unsigned to = intern(program);

	return has_matched ? MATCH_ENDED : to;
}

/* Where the character at a position leads, or UNKNOWN if there is no room to work that out. */
static ALWAYS_INLINE unsigned pass_char(const struct search *search, unsigned from, size_t at,
                                        struct character c)
{
	unsigned state = from;

	for (size_t i = at; c.len--; i++) {
		unsigned column = i == search->text.len  ? END_OF_TEXT
		                  : c.code >= STRAY_BYTE ? ANY_STRAY_BYTE
		                                         : (unsigned char)search->text.data[i];
		unsigned next = state_at(state)->next[column];

		if (next == UNKNOWN) {
			if (store.len > STATE_CACHE_BYTES)
				return UNKNOWN;
			if (c.len)
				draft(search->program, SIDE_EDGE);
			next = c.len ? store.len / UNIT : work_out_transition(search, from, at);
			state_at(state)->next[column] = next;
		}
		state = next;
	}
	return state;
}

enum outcome cache_search(struct search *search)
{
	if (store.len > STATE_CACHE_BYTES) {
		store.len = 0;
		memset(buckets, 0, sizeof(buckets));
	}
	draft(search->program, side_before(search, search->from));
	unsigned state = intern(search->program);
	struct text text = search->text;

	for (size_t at = search->from; at <= text.len;) {
		const struct state *known = state_at(state);

		if (!known->is_busy) {
			if (at && search->program->is_anchored)
				break;
			search->from = at;
		}
		if (at < text.len && (signed char)text.data[at] >= 0 &&
		    known->next[(size_t)text.data[at]] > MATCH_ENDED) {
			state = known->next[(size_t)text.data[at++]];
			continue;
		}
		struct character c = subject_char(search, at);

		state = pass_char(search, state, at, c);
		if (state <= MATCH_ENDED)
			return state == MATCH_ENDED ? MATCHED : GAVE_UP;
		at += c.len;
	}
	return NO_MATCH;
}
