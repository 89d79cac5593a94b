/*
 * Walking a branch from left to right, we collect tests for as long as each piece is a known number
 * of bytes. Each such run is a candidate; so is an alternation, as the union of the best of each of
 * its branches. The candidate least likely to pass, by a rough table of byte frequencies, wins.
 *
 * Where case is ignored, i and s also match a letter of two bytes, their wide case (charclass.h). A run
 * tests only for their ASCII cases, and the prefilter then gets one more window, for the wide ones.
 */
#include "libbb/regex/fast/prefilter.h"

#include <limits.h>

#include "libbb/base/alloc.h"

enum {
	DEEPEST = 16,
	NO_DELIMITER = -1,
};

struct run {
	size_t len;
	struct byte_test tests[WINDOW_MAX];
	bool omits_wide_cases;
};

static const struct run wide_cases = {
	2,
	.tests = { { 0, 0xc0 | DOTLESS_I >> 6, (LONG_S >> 6) - (DOTLESS_I >> 6) },
	           { 0, 0x80 | (DOTLESS_I & 0x3f), (LONG_S & 0x3f) - (DOTLESS_I & 0x3f) } },
};

/*
 * The window for the wide cases of i and s slows a scan. This is its cost, as a chance of passing in vain.
 */
#define WIDE_CASES_CHANCE (CERTAIN >> 11)

struct candidate {
	size_t count;
	uint64_t chance;
	struct run runs[MOST_WINDOWS]; /* the last is kept for wide_cases */
};

struct walker {
	const struct match_mode *mode;
	int delimiter;
	bool start_only;
	bool stopped; /* with start_only: the distance from the start is no longer known */
	unsigned depth;
	const struct charset *last_set; /* a repeat asks about one again and again */
	struct byte_test last_test;
	struct run run;
	struct candidate best;
};

static void walk_node(struct walker *walker, const struct node *node);

/* The index of the test that passes least often, among those not in the set of bits. */
static size_t rarest_test(const struct run *run, unsigned taken)
{
	unsigned least = FREQUENCY_SCALE + 1;
	size_t rarest = 0;

	for (size_t i = 0; i < run->len; i++) {
		unsigned frequency = test_frequency(run->tests[i]);

		if (!(taken >> i & 1) && frequency < least) {
			least = frequency;
			rarest = i;
		}
	}
	return rarest;
}

/* Bytes in real text are far from independent, so only the three rarest count in full. */
static uint64_t run_chance(const struct run *run)
{
	uint64_t chance = CERTAIN;
	unsigned taken = 0;

	for (size_t i = 0; i < run->len; i++) {
		size_t rarest = rarest_test(run, taken);

		chance = i < 3 ? chance * test_frequency(run->tests[rarest]) / FREQUENCY_SCALE
		               : chance - chance / 4;
		taken |= 1 << rarest;
	}
	return run->omits_wide_cases ? chance + WIDE_CASES_CHANCE : chance;
}

static void offer(struct walker *walker, const struct candidate *candidate)
{
	if (!walker->stopped && candidate->chance < walker->best.chance)
		walker->best = *candidate;
}

static void offer_run(struct walker *walker)
{
	uint64_t chance = run_chance(&walker->run);

	if (chance < walker->best.chance)
		offer(walker, &(struct candidate){ 1, chance, { walker->run } });
}

static void end_run(struct walker *walker)
{
	offer_run(walker);
	walker->run.len = 0;
	walker->run.omits_wide_cases = false;
	walker->stopped = walker->start_only;
}

static void add_test(struct walker *walker, struct byte_test test)
{
	if (walker->run.len == WINDOW_MAX)
		end_run(walker);
	walker->run.tests[walker->run.len++] = test;
}

static void add_byte(struct walker *walker, int byte)
{
	add_test(walker, (struct byte_test){ 0, byte, 0 });
}

static struct byte_test covering_test(const struct byte_set *members, int limit, unsigned char fold)
{
	int low = BYTE_VALUES - 1;
	int high = 0;

	for (int byte = 0; byte < limit; byte++) {
		if (byte_set_has(members, byte)) {
			low = MIN(low, byte | fold);
			high = MAX(high, byte | fold);
		}
	}
	return (struct byte_test){ fold, low, MAX(high - low, 0) };
}

/* A set, such as a letter under I or a range of Cyrillic, whose characters are all two bytes. */
static bool walk_two_byte_set(struct walker *walker, const struct atom *atom)
{
	size_t count;
	const struct member *members = charset_members(atom->set, &count);
	int low = has_two_cases(atom->code) ? lower_case(atom->code, true) : INT_MAX;
	int high = low == INT_MAX ? 0 : low;

	if (atom->set->negated || (atom->set->ignore_case && !high) ||
	    (ENABLE_FEATURE_REGEX_PERL && atom->set->folds_simply))
		return false;
	for (size_t i = 0; i < count; i++) {
		low = MIN(low, members[i].first);
		high = MAX(high, members[i].last);
	}
	if (low < ASCII_LIMIT || high >= 0x800)
		return false;
	int lead_span = (high >> 6) - (low >> 6);

	add_test(walker, (struct byte_test){ 0, 0xc0 | low >> 6, lead_span });
	/* In most alphabets of two bytes, the cases of a letter are as far apart as in ASCII. */
	if (atom->set->ignore_case && high - low == CASE_BIT && count == 1 &&
	    members->first == members->last)
		add_test(walker, (struct byte_test){ CASE_BIT, 0x80 | CASE_BIT | (low & 0x3f), 0 });
	else if (lead_span)
		add_test(walker, (struct byte_test){ 0, 0x80, 0x3f });
	else
		add_test(walker, (struct byte_test){ 0, 0x80 | (low & 0x3f), high - low });
	return true;
}

static struct byte_test test_for_set(const struct atom *atom, bool utf8)
{
	if (atom->code)
		return (struct byte_test){ CASE_BIT, atom->code | CASE_BIT, 0 };
	const struct byte_set *members = atom_bytes(atom, utf8);
	int limit = utf8 ? ASCII_LIMIT : BYTE_VALUES;
	struct byte_test plain = covering_test(members, limit, 0);
	struct byte_test either_case = covering_test(members, limit, CASE_BIT);

	return test_frequency(either_case) < test_frequency(plain) ? either_case : plain;
}

static void add_set(struct walker *walker, const struct atom *atom)
{
	if (atom->set != walker->last_set)
		walker->last_test = test_for_set(atom, walker->mode->utf8);
	walker->last_set = atom->set;
	add_test(walker, walker->last_test);
}

static bool is_ascii_but_for_cases(const struct charset *set)
{
	return !set->negated && !set->lists_wide_chars && !set->lists_stray_bytes;
}

static void walk_atom(struct walker *walker, const struct atom *atom)
{
	if (!atom->set) {
		struct buffer bytes = { 0 };

		append_char(&bytes, atom->code, walker->mode->utf8);
		for (size_t i = 0; i < bytes.len; i++)
			add_byte(walker, (unsigned char)bytes.data[i]);
		buffer_release(&bytes);
	} else if (atom_wide(atom, walker->mode->utf8) == WIDE_NONE) {
		add_set(walker, atom);
	} else if (is_ascii_but_for_cases(atom->set) && !(walker->start_only && walker->run.len)) {
		/*
		 * The window for a wide case shows where a match starts only if that is its first
		 * letter.
		 */
		offer_run(walker);
		add_set(walker, atom);
		walker->run.omits_wide_cases = true;
	} else if (!walk_two_byte_set(walker, atom)) {
		end_run(walker);
	}
}

static void walk_assertion(struct walker *walker, unsigned contexts)
{
	bool same_lines = walker->delimiter == walker->mode->line_break;

	if (walker->delimiter == NO_DELIMITER)
		return;
	if (contexts == AT_TEXT_START || (contexts == AT_LINE_START && same_lines)) {
		if (!walker->run.len)
			add_byte(walker, walker->delimiter);
	} else if (contexts == AT_TEXT_END || (contexts == AT_LINE_END && same_lines)) {
		add_byte(walker, walker->delimiter);
		end_run(walker);
	}
}

/* The required iterations follow what precedes, and are followed by what comes next. */
static void walk_repeat(struct walker *walker, const struct node *repeat)
{
	bool is_atom = repeat->child->kind == NODE_ATOM;
	unsigned copies = MIN(repeat->min, is_atom ? WINDOW_MAX : 1);

	for (unsigned i = 0; i < copies; i++)
		walk_node(walker, repeat->child);
	if (copies == repeat->max)
		return;
	end_run(walker);
	for (unsigned i = 0; i < copies && is_atom; i++)
		walk_node(walker, repeat->child);
}

static void walk_branch(struct walker *walker, const struct node *branch)
{
	for (const struct node *piece = branch->child; piece && !walker->stopped; piece = piece->next)
		walk_node(walker, piece);
}

/* Each branch carries on from the run so far. */
static void walk_alternatives(struct walker *walker, const struct node *group)
{
	struct candidate all = { 0 };

	for (const struct node *branch = group->child; branch; branch = branch->next) {
		struct walker inner = *walker;

		inner.best = (struct candidate){ .chance = CERTAIN };
		walk_branch(&inner, branch);
		end_run(&inner);
		all.chance += inner.best.chance;
		if (all.chance >= CERTAIN ||
		    all.count + inner.best.count > MIN(scan_window_limit(), MOST_WINDOWS - 1)) {
			all.chance = CERTAIN;
			break;
		}
		for (size_t i = 0; i < inner.best.count; i++)
			all.runs[all.count++] = inner.best.runs[i];
	}
	/* Each further window slows the scan, so it counts against the candidate. */
	all.chance += all.count * (CERTAIN >> 16);
	offer(walker, &all);
	end_run(walker);
}

static void walk_node(struct walker *walker, const struct node *node)
{
	bool looks = is_look_around(group_kind_of(node));

	/* The text that a look-around requires is in the line, but is not part of the match. */
	if (looks && (is_negative(node->group_kind) || walker->delimiter == NO_DELIMITER))
		return;
	if (looks)
		end_run(walker);
	if (++walker->depth > DEEPEST || node->kind == NODE_BACK_REFERENCE)
		end_run(walker);
	else if (node->kind == NODE_ATOM)
		walk_atom(walker, &node->atom);
	else if (node->kind == NODE_ASSERTION)
		walk_assertion(walker, node->contexts);
	else if (node->kind == NODE_REPEAT)
		walk_repeat(walker, node);
	else if (node->child->next || looks)
		walk_alternatives(walker, node);
	else
		walk_branch(walker, node->child);
	walker->depth--;
}

/* The same test twice would pass all along a run of one byte. */
static size_t second_probe(const struct run *run, size_t first)
{
	unsigned alike = 0;

	for (size_t i = 0; i < run->len; i++)
		if (run->tests[i].low == run->tests[first].low)
			alike |= 1U << i;
	return rarest_test(run, alike == (1U << run->len) - 1 ? 1U << first : alike);
}

static void cover_wide_cases(struct candidate *candidate)
{
	for (size_t i = 0; i < candidate->count; i++) {
		if (candidate->runs[i].omits_wide_cases) {
			candidate->runs[candidate->count++] = wide_cases;
			return;
		}
	}
}

/* The offset at which the runs pass least often together, among those not in the set of bits. */
static size_t rarest_offset(const struct candidate *candidate, unsigned taken)
{
	unsigned least = UINT_MAX;
	size_t rarest = 0;

	for (size_t offset = 0; offset < WINDOW_MAX; offset++) {
		unsigned sum = 0;

		for (const struct run *run = candidate->runs; run < candidate->runs + candidate->count;
		     run++)
			sum += offset < run->len ? test_frequency(run->tests[offset]) : FREQUENCY_SCALE;
		if (!(taken >> offset & 1) && sum < least) {
			least = sum;
			rarest = offset;
		}
	}
	return rarest;
}

/* Do the probes of a scan pass often, where several other tests must then be tried? */
static bool has_dense_probes(const struct window_set *set)
{
	uint64_t sum = 0;

	for (const struct window *window = set->windows; window < set->windows + set->count; window++)
		if (window->len > ARRAY_SIZE(window->probes) + 1)
			sum += CERTAIN / FREQUENCY_SCALE / FREQUENCY_SCALE *
			       test_frequency(window->tests[window->probes[0].offset]) *
			       test_frequency(window->tests[window->probes[1].offset]);
	return set->count <= FEW_WINDOWS && sum > set->count * (CERTAIN / DENSE_PROBE_SPACING);
}

static struct window_set *windows_of(const struct candidate *candidate)
{
	struct window_set *set = xcalloc(1, sizeof(*set) + candidate->count * sizeof(struct window));
	unsigned taken = 0;

	for (; set->count < candidate->count; set->count++) {
		const struct run *run = &candidate->runs[set->count];
		struct window *window = &set->windows[set->count];

		window->len = run->len;
		memcpy(window->tests, run->tests, sizeof(run->tests));
		window->probes[0].offset = rarest_test(run, 0);
		window->probes[1].offset = second_probe(run, window->probes[0].offset);
	}
	for (size_t i = 0; i < BUCKET_PROBES; i++) {
		set->offsets[i] = rarest_offset(candidate, taken);
		taken |= 1U << set->offsets[i];
	}
	set->is_dense = ENABLE_FEATURE_FAST_SIMD && has_dense_probes(set);
	window_set_finish(set);
	return set;
}

static struct prefilter build_filter(const struct tree *tree, bool start_only, int delimiter)
{
	struct walker walker = { &tree->mode, delimiter, start_only, .best.chance = CERTAIN };

	walk_node(&walker, tree->root);
	end_run(&walker);
	if (walker.best.chance > CERTAIN / USEFUL_SPACING)
		return (struct prefilter){ .chance = CERTAIN, .near_bytes = SIZE_MAX };
	struct prefilter prefilter = { .chance = walker.best.chance };

	if (prefilter.chance > CERTAIN / SPARSE_SPACING && walker.best.count == 1 &&
	    walker.best.runs->len == 1)
		prefilter.near_bytes = NEAR_BYTES;
	cover_wide_cases(&walker.best);
	prefilter.set = windows_of(&walker.best);
	return prefilter;
}

struct prefilter prefilter_for_start(const struct tree *tree)
{
	return build_filter(tree, true, NO_DELIMITER);
}

struct prefilter prefilter_for_match(const struct tree *tree)
{
	return build_filter(tree, false, NO_DELIMITER);
}

struct prefilter prefilter_for_lines(const struct tree *tree, char delimiter)
{
	return build_filter(tree, false, (unsigned char)delimiter);
}
