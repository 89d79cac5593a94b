/* The input files as one series of lines. */
#ifndef APPLETS_SED_RUN_INPUT_H
#define APPLETS_SED_RUN_INPUT_H

#include "applets/sed/run/editor.h"

/* Read a line into the pattern space, from the next file if need be. False at the end of input. */
bool read_line(struct editor *ed);

/* Is there a line for n, N and $? Under -s and -i, only the current file counts. */
bool has_next_line(struct editor *ed);

/* After has_next_line: add the delimiter and that line to the pattern space. */
void append_line(struct editor *ed);

/* Finish with the current file. Under -i, this is when it is replaced. */
void close_input(struct editor *ed);

#endif
