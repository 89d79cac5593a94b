/* Text as an editor on Windows saves it: with a byte-order mark, with CRLF, or in UTF-16. */
#ifndef LIBBB_TEXT_SAVED_TEXT_H
#define LIBBB_TEXT_SAVED_TEXT_H

#include "libbb/text/buffer.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* For text that cannot start with NUL bytes otherwise. */
bool looks_like_utf16(struct text text);

/*
 * In the part of the buffer from start on, drop a UTF-8 byte-order mark. If every line ends in CRLF,
 * drop each of those CRs too.
 */
void clean_saved_text(struct buffer *buffer, size_t start);

#endif
