#include "libbb/regex/memo.h"

/* Tests build with few, so that places share them. */
#ifndef MEMO_CELLS
#define MEMO_CELLS (1 << 21)
#endif

static struct buffer cells;

void memo_clear(void)
{
	cells.len = 0;
}

struct memo_cell *memo_cell(uint64_t place)
{
	size_t offset = place % MEMO_CELLS * sizeof(struct memo_cell);

	if (offset >= cells.len)
		buffer_push(&cells, offset + sizeof(struct memo_cell) - cells.len);
	struct memo_cell *cell = (struct memo_cell *)(cells.data + offset);

	if (cell->lap != place / MEMO_CELLS)
		*cell = (struct memo_cell){ .lap = place / MEMO_CELLS };
	return cell;
}
