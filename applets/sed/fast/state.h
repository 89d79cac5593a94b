/* What the shortcuts know. It lives until the program ends. */
#ifndef APPLETS_SED_FAST_STATE_H
#define APPLETS_SED_FAST_STATE_H

#include "applets/sed/fast/shifts.h"
#include "applets/sed/run/editor.h"
#include "libbb/io/backoff.h"

/* No line that lies between these two reader_offsets can match a pattern. */
struct ruled_out {
	uint64_t from, to;
	struct backoff backoff;
};

struct shortcuts {
	const char *line_start; /* of the line read last, in the reader's block; NULL if unterminated */
	struct backoff skipping;
	struct shifts *shifts;  /* by the index of the command */
	bool knows_script;      /* as known.h has it; otherwise no shortcut is taken */
	bool uses_line_numbers; /* otherwise the lines that are skipped need no counting */
	bool has_lone_s;
	struct ruled_out ruled_out[]; /* by the number of the pattern */
};

#endif
