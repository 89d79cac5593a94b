#include "libbb/regex/syntax/charset.h"

#include "libbb/base/alloc.h"

void charset_add(struct charset *set, int first, int last)
{
	struct member *member = buffer_push(&set->members, sizeof(*member));

	/*
	 * No case mapping leads from an ASCII letter to its wide case (charclass.h). A wide case inside a
	 * range stands only for itself, so [À-ž] does not match i.
	 */
	if (ENABLE_FEATURE_UTF8 && set->ignore_case && first == last &&
	    (last == DOTLESS_I || last == LONG_S))
		first = last = fold_case(last, true);
	*member = (struct member){ first, last };
	if (!ENABLE_FEATURE_UTF8 || !set->utf8)
		return;
	if (first >= STRAY_BYTE)
		set->lists_stray_bytes = true;
	else if (first == MEMBER_CLASS ? last != CLASS_DIGIT && last != CLASS_XDIGIT : last >= ASCII_LIMIT)
		set->lists_wide_chars = true;
}

void charset_add_perl_class(struct charset *set, unsigned class)
{
	charset_add(set, MEMBER_PERL_CLASS, (int)class);
	if ((class & COMPLEMENT) || class == CLASS_HORIZONTAL || class == CLASS_VERTICAL)
		set->lists_wide_chars = set->utf8;
}

void charset_add_perl(struct charset *set, int first, int last)
{
	bool is_wide = false;

	charset_add(set, first, last);
	for (int code = first; set->folds_simply && code <= last && code <= LAST_WITH_CASE; code++) {
		int folded = simple_fold(code, set->utf8);

		if (folded < first || folded > last)
			charset_add(set, folded, folded);
		/* The Kelvin sign folds to k, and long s folds to s. */
		if (folded == 'k' || folded == 's')
			is_wide = true;
	}
	if (is_wide)
		set->lists_wide_chars = set->utf8;
}

static bool is_member(const struct charset *set, int code)
{
	size_t count;
	const struct member *members = charset_members(set, &count);
	int listed = ENABLE_FEATURE_REGEX_PERL && set->folds_simply ? simple_fold(code, set->utf8) : code;

	for (size_t i = 0; i < count; i++) {
		if (ENABLE_FEATURE_REGEX_PERL && members[i].first == MEMBER_PERL_CLASS
		            ? perl_class_has(members[i].last, code)
		    : members[i].first == MEMBER_CLASS
		            ? class_has(members[i].last, code, set->utf8)
		            : listed >= members[i].first && listed <= members[i].last)
			return true;
	}
	return false;
}

/* As in GNU sed, dotted I and the Kelvin sign do not match their small letters, which are ASCII. */
static bool other_case_is_member(const struct charset *set, int code)
{
	int folded = fold_case(code, set->utf8);
	int small = lower_case(folded < ASCII_LIMIT ? folded : code, set->utf8);

	return is_member(set, folded) ||
	       ((!ENABLE_FEATURE_UTF8 || folded < ASCII_LIMIT || small >= ASCII_LIMIT) &&
	        is_member(set, small));
}

static ALWAYS_INLINE bool refuses_stray_bytes(const struct charset *set)
{
	return ENABLE_FEATURE_REGEX_DIALECTS && set->negated && set->is_valid_only;
}

static bool look_up(const struct charset *set, int code)
{
	if (ENABLE_FEATURE_REGEX_DIALECTS && set->is_valid_only && code >= STRAY_BYTE &&
	    (set->negated || (ENABLE_FEATURE_REGEX_PERL && !set->lists_stray_bytes)))
		return false;
	bool found = is_member(set, code);

	if (!found && set->ignore_case)
		found = other_case_is_member(set, code);
	return found != set->negated;
}

static ALWAYS_INLINE bool is_wide(int code, bool utf8)
{
	return ENABLE_FEATURE_UTF8 && utf8 && code >= ASCII_LIMIT;
}

bool atom_accepts(const struct atom *atom, int code)
{
	if (!atom->set)
		return code == atom->code;
	return is_wide(code, atom->set->utf8) ? look_up(atom->set, code)
	                                      : byte_set_has(&atom->set->bytes, code);
}

bool atom_lists(const struct atom *atom, int code)
{
	return atom->set ? is_member(atom->set, code) : code == atom->code;
}

bool same_atom(const struct atom *one, const struct atom *other)
{
	if (one->code != other->code || !one->set || !other->set)
		return one->code == other->code && one->set == other->set;
	const struct buffer *members = &one->set->members;

	if (ENABLE_FEATURE_REGEX_PERL && one->set->folds_simply != other->set->folds_simply)
		return false;
	return one->set->negated == other->set->negated && members->len == other->set->members.len &&
	       (!members->len || same_bytes(members->data, other->set->members.data, members->len));
}

enum wide atom_wide(const struct atom *atom, bool utf8)
{
	const struct charset *set = atom->set;

	if (!ENABLE_FEATURE_UTF8 || !utf8)
		return WIDE_NONE;
	if (set ? set->lists_wide_chars || set->lists_stray_bytes || set->has_wide_cases ||
	                    refuses_stray_bytes(set)
	        : atom->code >= ASCII_LIMIT)
		return WIDE_SOME;
	return set && set->negated ? WIDE_ALL : WIDE_NONE;
}

static void note_wide_case(struct charset *set, int code)
{
	if (other_case_is_member(set, code)) {
		set->has_wide_cases = true;
		byte_set_add(&set->bytes, 0xc0 | code >> 6);
	}
}

void charset_finish(struct charset *set)
{
	/* A dot. Looking up each byte would take longer than parsing all the rest of most regexes. */
	if (ENABLE_FEATURE_REGEX_QUICK_PARSE && set->negated && !set->members.len) {
		memset(set->bytes.bits, UINT8_MAX, sizeof(set->bytes.bits));
		set->bytes.shape = SHAPE_ALL;
		return;
	}
	bool has_wide = atom_wide(&(struct atom){ .set = set }, set->utf8) != WIDE_NONE;

	for (int code = 0; code < BYTE_VALUES; code++)
		if (is_wide(code, set->utf8) ? has_wide : look_up(set, code))
			byte_set_add(&set->bytes, code);
	if (ENABLE_FEATURE_UTF8 && set->utf8 && set->ignore_case) {
		note_wide_case(set, DOTLESS_I);
		note_wide_case(set, LONG_S);
	}
	byte_set_finish(&set->bytes);
}

const struct byte_set *atom_bytes(const struct atom *atom, bool utf8)
{
	static const struct byte_set beyond_ascii = { .bits = { 0, 0, 0, 0, ~0U, ~0U, ~0U, ~0U } };
	static struct byte_set *of_byte[BYTE_VALUES];

	if (atom->set)
		return &atom->set->bytes;
	if (is_wide(atom->code, utf8))
		return &beyond_ascii;
	struct byte_set *set = of_byte[atom->code];

	if (!set) {
		set = of_byte[atom->code] = xcalloc(1, sizeof(*set));
		disown(set);
		byte_set_add(set, atom->code);
		set->shape = SHAPE_ONE;
		set->the_one = (char)atom->code;
	}
	return set;
}
