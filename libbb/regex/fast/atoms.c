#include "libbb/regex/fast/atoms.h"

static bool member_may_be_wide(struct member member)
{
	if (member.first == MEMBER_CLASS)
		return member.last != CLASS_DIGIT && member.last != CLASS_XDIGIT;
	return member.last >= ASCII_LIMIT;
}

enum wide atom_wide(const struct atom *atom, bool utf8)
{
	if (!utf8)
		return WIDE_NONE;
	if (!atom->set)
		return atom->code >= ASCII_LIMIT ? WIDE_SOME : WIDE_NONE;
	size_t count;
	const struct member *members = charset_members(atom->set, &count);

	for (size_t i = 0; i < count; i++)
		if (member_may_be_wide(members[i]))
			return WIDE_SOME;
	return atom->set->negated ? WIDE_ALL : WIDE_NONE;
}

void atom_mark_first_bytes(const struct atom *atom, bool utf8, bool table[BYTE_VALUES])
{
	bool may_be_wide = atom_wide(atom, utf8) != WIDE_NONE;

	if (!atom->set && !may_be_wide) {
		table[atom->code] = true;
		return;
	}
	for (int byte = 0; byte < BYTE_VALUES; byte++)
		table[byte] |= utf8 && byte >= ASCII_LIMIT ? may_be_wide : atom_accepts(atom, byte);
}
