/*
 * Every threshold of the regex engine, with its unit and the row of scripts/bench that set it. No
 * result depends on any but the last. Test builds set the macros to small values.
 *
 * Work is counted in steps. A step is about a nanosecond of a 3 GHz x86-64, which is what it takes
 * to test one byte in a loop.
 */
#ifndef LIBBB_REGEX_BUDGETS_H
#define LIBBB_REGEX_BUDGETS_H

#include "libbb/tuning.h"

/* What the engines charge, in steps. */
enum {
	INSTRUCTION_STEPS = 4, /* of the backtracker */
	ATTEMPT_STEPS = 16,    /* of the backtracker, for each start that it tries: alternation */
	MEMO_STEPS = 12,       /* for each use of its memo: nested-groups */
	FAILURE_STEPS = 8,     /* of the greedy matcher, for a mispredicted branch: mask-address */
	SCANNED_PER_STEP = 16, /* bytes that a scan for one byte passes in a step: long-groups */
	DFA_STATE_STEPS = 100, /* working out a transition of the lazy DFA: long-offsets */
	DFA_THREAD_STEPS = 8,  /* and for each thread in it */
};

/*
 * The greedy matcher charges this for each start that fails: grep-addresses. A router's CPU runs one
 * instruction at a time, which favours the DFA. On a 64-bit CPU the DFA waits for its table look-ups, so
 * nothing is charged there.
 */
enum { FAILED_START_STEPS = sizeof(long) < 8 ? 48 : 0 };

/* The first try runs on a credit of steps, which stands for what the lazy DFA would have cost. */
#ifndef FIRST_CREDIT
#define FIRST_CREDIT 4096 /* to begin with, and for each retry: set-up-classes */
#endif

enum {
	CREDIT_PER_BYTE = 3,        /* that a search passes: nested-repeat, class-global */
	CREDIT_PER_TESTED_BYTE = 1, /* the same where yes or no will do: alternation */
	BYTES_PER_RETRY_STEP = 8,   /* that the DFA passes, toward another try: 400-words */
	/* The same per byte where only the Pike VM would take over: growth. */
	CREDIT_PER_BYTE_WITHOUT_DFA = 96,
	/* Steps that the DFA may spend on new states before the first try has a turn: long-offsets. */
	DFA_TURN = 1 << 17,
	/* Steps, for each byte and instruction, that engines/captures.c would take: repeated-group. */
	CAPTURE_STEPS = 8,
	/*
	 * The backtracker's stack and its memo may each take this many bytes, if another engine can take
	 * over: repeated-group.
	 */
	BACKTRACKER_BYTES = 1 << 19,
};

/* For a Perl regex, engines/captures.c first looks for the match in this many bytes. */
#ifndef FIRST_WINDOW_BYTES
#define FIRST_WINDOW_BYTES 32
#endif

/*
 * engines/lazy_repeat.c tests at most this many bytes after each character of a repeat: lazy-fails-ahead.
 */
enum { LAZY_EXIT_BYTES = 8 };

/* The backtracker's memo. */
#ifndef MEMO_AFTER_STEPS
#define MEMO_AFTER_STEPS 1024 /* beyond MEMO_STEPS_PER_START: back-reference */
#endif
#ifndef MEMO_ENTRIES
#define MEMO_ENTRIES (1 << 15) /* beyond this many, it grows only with the text: look-up-miss */
#endif

enum {
	MEMO_STEPS_PER_START = 96, /* what an attempt costs even with it: palindrome */
	BYTES_PER_MEMO_ENTRY = 32, /* of that text: long-element */
	LOOP_MEMO_BYTES = 64, /* between the states that a loop without choices records: quoted-string */
};

/* Bytes of the states of all lazy DFAs. */
#ifndef DFA_CACHE_BYTES
#define DFA_CACHE_BYTES (3 << 19) /* 400-words */
#endif

enum { DFA_BYTES_PER_INSTRUCTION = FAVOURS_SPEED ? 128 : 32 /* more, for long lists: lists */ };

/* The fewest columns that a DFA adds at a time for characters of two bytes: greek-words. */
enum { FEWEST_ADDED_COLUMNS = 4 };

/* The fast path is set up once the searches have cost as much as that will. */
#ifndef PLAN_STEPS
#define PLAN_STEPS 160 /* for each instruction: set-up */
#endif

enum {
	PLAN_INSTRUCTIONS = 8, /* that stand for the part of the cost that is fixed: start */
	SEARCH_STEPS = 24,     /* charged for a search, beside a step for each byte: start */
};

/*
 * A literal of LONG_LITERAL_BYTES or more is found by fast/literal.c. That search is set up at once if the
 * text has LONG_TEXT_BYTES or more: long-literal-first.
 */
enum { LONG_LITERAL_BYTES = 256, LONG_TEXT_BYTES = 16384 };

/* Prefilters, in bytes of text for each place that is expected to pass. */
enum {
	USEFUL_SPACING = 4,     /* below it, none is built: class-global */
	SPARSE_SPACING = 12,    /* below it, NEAR_BYTES are tried before a scan: class-global */
	SELECTIVE_SPACING = 48, /* from it on, it does better than the DFA: alternation */
	NEAR_BYTES = 16,
};

/* The same for the probes of a window alone. Below it, a scan tries every test at once: long-words. */
enum { DENSE_PROBE_SPACING = 12 };

/* The limit that sed(1) states, in steps, of a search that only the backtracker can do. */
#ifndef MOST_STEPS
#define MOST_STEPS 2000000000
#endif
#define MOST_STEPS_PER_BYTE 100

#endif
