/* Text as an editor on Windows saves it: with a byte-order mark, with CRLF, or in UTF-16. */
#ifndef LIBBB_TEXT_SAVED_TEXT_H
#define LIBBB_TEXT_SAVED_TEXT_H

#include "libbb/text/buffer.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* Use this only for text that would otherwise have no NUL among its first bytes, such as a script. */
bool looks_like_utf16(struct text text);

/*
 * In the part of the buffer from start on, drop a UTF-8 byte-order mark. If every line ends in CRLF,
 * drop each of those CRs too.
 */
void clean_saved_text(struct buffer *buffer, size_t start);

#endif
