/*
 * What has come of the states of a search with back-references: the best way on, or none.
 *
 * A state is a place (an instruction and a position) and the spans that a later reference can still
 * see. Those are told by a stamp, the step at which the latest of them was set: two states with the
 * same stamp have come the same way up to there. Each place keeps only its latest state. That is
 * enough, because the spans that a loop sees from outside are fixed for as long as it runs.
 */
#ifndef LIBBB_REGEX_MEMO_H
#define LIBBB_REGEX_MEMO_H

#include "libbb/regex/ways.h"

/* It leaves room for the steps of a way that began below it. */
#define MOST_STAMPS (UINT32_MAX / 2)

struct memo_cell {
	uint32_t stamp; /* 0 if nothing is known */
	uint32_t way;
	uint32_t lap; /* places far apart share a cell, and this tells whose it is */
};

void memo_clear(void);

/* Good until the next call. Memory grows with the highest place, up to a bound. */
struct memo_cell *memo_cell(uint64_t place);

#endif
