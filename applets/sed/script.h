/* The text of the script, joined from -e and -f, and the way from a place in it to a message. */
#ifndef APPLETS_SED_SCRIPT_H
#define APPLETS_SED_SCRIPT_H

#include <stdnoreturn.h>

#include "libbb/text/buffer.h"

/* All zeros is a script with no pieces. */
struct script {
	struct buffer text;   /* the pieces, with a newline between them */
	struct buffer pieces; /* where each came from */
};

void script_add_expression(struct script *script, const char *expression);

/* The path is borrowed for good. Dies if the whole script grows past its limit. */
void script_add_file(struct script *script, const char *path);

static ALWAYS_INLINE bool script_is_given(const struct script *script)
{
	return script->pieces.len;
}

size_t script_piece_count(const struct script *script);

/* The index of the piece that holds the character at this offset. */
size_t script_piece_of(const struct script *script, size_t offset);

/* Is this offset just past the end of a piece? */
bool script_piece_ends_at(const struct script *script, size_t offset);

/*
 * The CR at this offset is being read as data, but in a file it may be meant as a line end. Dies if
 * the file has no other line ends, and otherwise may warn, once.
 */
void script_check_cr(const struct script *script, size_t offset);

/*
 * Die for a bad script. The offset is just past the character at fault. If that is beside a CR in a
 * file, the message names the line ends as the cause.
 */
noreturn void script_die(const struct script *script, size_t offset, const char *cause);

/* Tell of a place as script_die does, and go on. */
void script_complain(const struct script *script, size_t offset, const char *cause);

#endif
