/* A new character is compared with a sample of each column. A comparison ends at the first difference. */
#include "libbb/regex/fast/alphabet.h"

#include "libbb/base/alloc.h"

static void add_sample(struct alphabet *alphabet, const struct nfa *program, int code, unsigned column)
{
	alphabet->samples[alphabet->sample_count++] =
		(struct sample){ code, side_of(&program->mode, code), column };
}

COLD struct alphabet *alphabet_new(const struct nfa *program, const unsigned char class_of[BYTE_VALUES])
{
	struct alphabet *alphabet = xcalloc(1, sizeof(*alphabet));

	alphabet->no_column = class_of[ASCII_LIMIT];
	memset(alphabet->column_of, alphabet->no_column, sizeof(alphabet->column_of));
	alphabet->column_count = alphabet->byte_columns = class_of[BYTE_VALUES - 1] + 1;
	/* A back-reference may tell a wide character from one of ASCII, although no atom does. */
	if (needs_backtracker(program))
		return alphabet;
	for (int code = 0; code < ASCII_LIMIT; code++)
		if (!code || class_of[code] != class_of[code - 1])
			add_sample(alphabet, program, code, class_of[code]);
	return alphabet;
}

static bool atoms_tell_apart(const struct nfa *program, int one, int other)
{
	const struct charset *last_set = NULL; /* a repeat has the same one again and again */

	for (const struct instruction *at = program->code; at->opcode != OP_MATCH; at++) {
		if (!has_atom(at->opcode) || (last_set && at->atom.set == last_set))
			continue;
		if (atom_accepts(&at->atom, one) != atom_accepts(&at->atom, other))
			return true;
		last_set = at->atom.set;
	}
	return false;
}

COLD void alphabet_add(struct alphabet *alphabet, const struct nfa *program, int code)
{
	enum side side = side_of(&program->mode, code);

	for (unsigned i = 0; i < alphabet->sample_count; i++) {
		const struct sample *sample = &alphabet->samples[i];

		if (sample->side == side && !atoms_tell_apart(program, code, sample->code)) {
			alphabet->column_of[code] = sample->column;
			return;
		}
	}
	if (alphabet->column_count == MOST_COLUMNS) {
		alphabet->is_full = true;
		return;
	}
	alphabet->column_of[code] = alphabet->column_count++;
	add_sample(alphabet, program, code, alphabet->column_of[code]);
}
