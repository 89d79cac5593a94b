/*
 * Atoms: what one step of a regex accepts, a character or any of a set. Sets are never released.
 * In UTF-8 a "wide" character is any beyond ASCII, and so is a stray byte (utf8.h).
 */
#ifndef LIBBB_REGEX_SYNTAX_CHARSET_H
#define LIBBB_REGEX_SYNTAX_CHARSET_H

#include "libbb/regex/syntax/byte_set.h"
#include "libbb/text/charclass.h"

enum { MEMBER_CLASS = -1, MEMBER_PERL_CLASS = -2 };

/*
 * A member is the range of characters from first to last. If first is MEMBER_CLASS, last is an enum
 * char_class instead. If first is MEMBER_PERL_CLASS, last is a class for perl_class_has.
 */
struct member {
	int first, last;
};

struct charset {
	struct byte_set bytes; /* as from atom_bytes */
	bool negated, ignore_case, utf8;
	bool folds_simply;  /* it ignores case as Perl does, and so lists the simple_fold of each member */
	bool is_valid_only; /* being negated does not make it take stray bytes */
	bool lists_wide_chars, lists_stray_bytes;
	bool has_wide_cases; /* it ignores case, and lists I or S in one of theirs (charclass.h) */
	struct buffer members;
};

struct atom {
	const struct charset *set; /* or NULL */
	int code;                  /* the character; with a set, the letter it has the cases of, or 0 */
};

/* Which of the wide characters an atom accepts. Always WIDE_NONE without UTF-8. */
enum wide {
	WIDE_NONE,
	WIDE_SOME,
	WIDE_ALL,
};

void charset_add(struct charset *set, int first, int last);

/* Add a range, or a class that perl_class_has knows, to a set in a Perl regex. */
void charset_add_perl(struct charset *set, int first, int last);
void charset_add_perl_class(struct charset *set, unsigned class);

/* Fill in the bytes, once all members are added. */
void charset_finish(struct charset *set);

static ALWAYS_INLINE const struct member *charset_members(const struct charset *set, size_t *count)
{
	*count = set->members.len / sizeof(struct member);
	return (const struct member *)set->members.data;
}

bool atom_accepts(const struct atom *atom, int code);

/* Does the atom spell out this character, be it to accept or to refuse it? */
bool atom_lists(const struct atom *atom, int code);

/* Both atoms must belong to the same regex. */
bool same_atom(const struct atom *one, const struct atom *other);

enum wide atom_wide(const struct atom *atom, bool utf8);

/*
 * The bytes that can start a character of the atom. In UTF-8 those beyond ASCII are in it all
 * together, or else only the first bytes of wide cases, so a scan from the start of a character never
 * stops inside one.
 */
const struct byte_set *atom_bytes(const struct atom *atom, bool utf8);

#endif
