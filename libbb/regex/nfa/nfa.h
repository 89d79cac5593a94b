/*
 * A regex compiled to an NFA, as an array of instructions. It does not change, and is never released.
 *
 * POSIX ranks the paths by which a regex can match: each subexpression, from the outside in and from
 * left to right, is to be as long as it can. Two paths are the same up to some choice, so they are
 * ranked by where the subexpressions that enclose that choice end, outermost first. Hence every group
 * and every repeated group is a "level", numbered by its depth, and each choice knows how many levels
 * enclose it. Level 0 is the whole match.
 *
 * Perl takes the first path that matches. At a choice it tries the next instruction first, and at an
 * OP_RUN the most characters first.
 */
#ifndef LIBBB_REGEX_NFA_NFA_H
#define LIBBB_REGEX_NFA_NFA_H

#include "libbb/regex/syntax/tree.h"

enum {
	MAX_INSTRUCTIONS = 1 << 21,
	MAX_LEVELS = 2 * REGEX_MAX_DEPTH + 2,
	MAX_LOOP_DEPTH = 31,   /* in Perl */
	MAX_BEHIND_DEPTH = 31, /* of look-behinds of variable length */
};

enum opcode {
	OP_CHAR,          /* one character that the atom accepts */
	OP_RUN,           /* a choice of any number of them; a tie goes to the most */
	OP_REFERENCE,     /* the text of a group, whose code is at the target */
	OP_REFERENCE_RUN, /* the same as a run */
	OP_ASSERT,
	OP_OPEN,   /* a group starts */
	OP_CLOSE,  /* a level ends, and with it a group unless that is 0 */
	OP_FORGET, /* a new iteration drops what a group inside it captured in the last */
	OP_JUMP,
	OP_LOOP,  /* a jump back, unless there has been one at this position */
	OP_SPLIT, /* a choice of the next instruction and the target; a tie goes to the next */
	OP_AGAIN, /* the same before a further iteration; a tie goes to the target, so none is empty */
	OP_MATCH,

	/* Perl's. An engine that does not know them goes on to the next, and so may match too much. */
	OP_ITERATION, /* the target of an OP_LOOP, which then jumps only if the iteration was not empty */
	OP_BODY,      /* starts an atomic group or a look-around */
	OP_COMMIT,    /* ends the body that starts at the target, and drops the choices made in it */
	OP_BACK,      /* goes back so many characters, at the start of a branch of a look-behind */
	OP_DEPART,    /* notes the position, before such a branch if its length varies */
	OP_ARRIVE,    /* after that branch, holds only at the noted position */
	OP_TOOK_TEXT, /* holds only after the start of the match; nfa_compile_again has it */
};

struct instruction {
	union {
		struct atom atom;
		unsigned target;
		unsigned contexts;
		unsigned length;
	};
	unsigned char opcode;
	unsigned char group;
	uint16_t level; /* in Perl only repeats are levels */

	/* What is known of the paths from here to the match. Groups are bits. */
	uint16_t min_length;      /* in bytes, without back-references */
	uint16_t live_groups;     /* whose present text some path refers to */
	uint16_t required_groups; /* some of those that every path refers to */
	bool is_anchored;         /* every path passes the start of the text */
	union {
		unsigned char group_kind; /* of OP_BODY and OP_COMMIT */
		bool needs_last_line;     /* of OP_ASSERT: it is \Z */
		bool ignores_case;        /* of OP_REFERENCE in Perl */
	};
	IF_FEATURE_REGEX_PERL(unsigned char behind_depth;) /* see behind_depth() */
	const struct byte_set *first_bytes;                /* of the text that is left, unless none is */
};

struct nfa {
	struct instruction *code;
	unsigned size;
	unsigned levels;
	/*
	 * From here on the only choices are how often a single character repeats. Two paths through
	 * such code can be merged into one that is everywhere as far along as the further of them,
	 * so the first path that a greedy search finds is the longest and the best.
	 */
	unsigned greedy_from;
	unsigned referenced_groups;
	struct match_mode mode;
	bool has_loops, needs_backtracker;
	bool ranks_threads; /* its threads are to run in the order of Perl's choices (engines/threads.h) */
	bool has_look_around, has_marks;
	bool threads_overmatch; /* it has an atomic group or \Z, which threads do not enforce */
};

static ALWAYS_INLINE bool has_atom(enum opcode opcode)
{
	return opcode == OP_CHAR || opcode == OP_RUN;
}

static ALWAYS_INLINE bool is_reference(enum opcode opcode)
{
	return ENABLE_FEATURE_REGEX_BACKREFS && (opcode == OP_REFERENCE || opcode == OP_REFERENCE_RUN);
}

/* A bit for each group that a back-reference names. */
static ALWAYS_INLINE unsigned referenced_groups(const struct nfa *program)
{
	return ENABLE_FEATURE_REGEX_BACKREFS ? program->referenced_groups : 0;
}

static ALWAYS_INLINE bool has_look_around(const struct nfa *program)
{
	return ENABLE_FEATURE_REGEX_PERL && program->has_look_around;
}

static ALWAYS_INLINE bool has_marks(const struct nfa *program)
{
	return ENABLE_FEATURE_REGEX_PERL && program->has_marks;
}

static ALWAYS_INLINE bool threads_overmatch(const struct nfa *program)
{
	return ENABLE_FEATURE_REGEX_PERL && program->threads_overmatch;
}

/* If this is true, the other engines can only rule a match out (engines/threads.h). */
static ALWAYS_INLINE bool needs_backtracker(const struct nfa *program)
{
	return (ENABLE_FEATURE_REGEX_BACKREFS || ENABLE_FEATURE_UTF8 || ENABLE_FEATURE_REGEX_PERL) &&
	       program->needs_backtracker;
}

static ALWAYS_INLINE bool ranks_threads(const struct nfa *program)
{
	return ENABLE_FEATURE_REGEX_PERL && program->ranks_threads;
}

static ALWAYS_INLINE bool is_perl_opcode(enum opcode opcode, enum opcode wanted)
{
	return ENABLE_FEATURE_REGEX_PERL && opcode == wanted;
}

/* How many pairs of OP_DEPART and OP_ARRIVE enclose an instruction. A pair encloses itself. */
static ALWAYS_INLINE unsigned behind_depth(const struct instruction *instruction)
{
	(void)instruction;
	return 0 IF_FEATURE_REGEX_PERL(+instruction->behind_depth);
}

static ALWAYS_INLINE bool is_jump(enum opcode opcode)
{
	return opcode == OP_JUMP || opcode == OP_LOOP;
}

static ALWAYS_INLINE bool is_split(enum opcode opcode)
{
	return opcode == OP_SPLIT || opcode == OP_AGAIN;
}

static ALWAYS_INLINE bool is_boundary(enum opcode opcode)
{
	return opcode == OP_OPEN || opcode == OP_CLOSE || opcode == OP_FORGET;
}

/* May refuse the tree as too much. Keeps its sets, but no pointer into its nodes. */
void nfa_compile(struct nfa *program, const struct tree *tree);

/*
 * Compile a Perl regex for regex_search_again. A match must take text, and must start where the search
 * starts.
 */
void nfa_compile_again(struct nfa *program, const struct tree *tree);

/* The last step of compiling: fill in what each instruction knows of the paths from it. */
void nfa_analyze(struct nfa *program);

/* As regex_reach (regex.h). */
size_t nfa_reach(const struct nfa *program, const char *string, size_t at);

/* Where the code of the group that a back-reference names ends. It starts at the target. */
const struct instruction *end_of_referenced_code(const struct nfa *program,
                                                 const struct instruction *reference);

#endif
