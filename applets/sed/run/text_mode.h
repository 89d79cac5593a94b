/* -T: lines keep their own endings, and the script sees none of them. */
#ifndef APPLETS_SED_RUN_TEXT_MODE_H
#define APPLETS_SED_RUN_TEXT_MODE_H

#include "applets/sed/run/editor.h"

/* Hide the closing CR of a line just read, and note its ending. */
void text_mode_read(struct editor *ed, struct text *line, enum line_kind kind, bool appends);

/* Keep the endings in step with a command that moves lines: one of g G h H x D. */
void text_mode_follow(struct editor *ed, char command_name);

/* Write text with CR before its newlines, and before the delimiter that is to follow it. */
void text_mode_write(struct editor *ed, struct stream *stream, struct text text, bool is_pattern);

#endif
