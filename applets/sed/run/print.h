/* Writing lines, so that a missing final delimiter stays missing unless more follows. */
#ifndef APPLETS_SED_RUN_PRINT_H
#define APPLETS_SED_RUN_PRINT_H

#include "applets/sed/run/editor.h"

/* Write the delimiter that the last line of a stream lacked, because more is to follow. */
void settle_stream(const struct editor *ed, struct stream *stream);

/* The pattern space or the start of it as a line, with a delimiter unless the input had none. */
void print_pattern(struct editor *ed, struct stream *stream);
void print_pattern_part(struct editor *ed, struct stream *stream, size_t len);

/* Text that sed makes up or that comes from the script, and a delimiter. */
void print_text(struct editor *ed, struct text text, char delimiter);

/* Print text as it is, with no delimiter after it. */
void print_bytes(struct editor *ed, struct text text);

#endif
