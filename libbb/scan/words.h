/* The scan for one byte without vectors, on which both scan.h and factor.h build. */
#ifndef LIBBB_SCAN_WORDS_H
#define LIBBB_SCAN_WORDS_H

#include "libbb/base/text.h"

/* As scan_byte. A file that is compiled for size may lack vectors where others have them. */
LOADS_UNALIGNED size_t scan_byte_in_words(struct text text, char byte);

#endif
