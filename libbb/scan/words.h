/* Testing a word of bytes at once, on which both scalar.c and factor.h build. */
#ifndef LIBBB_SCAN_WORDS_H
#define LIBBB_SCAN_WORDS_H

#include "libbb/base/text.h"

typedef unsigned long __attribute__((may_alias)) aligned_word;

#define LOW_BITS ((aligned_word)-1 / 0xff)
#define HIGH_BITS (LOW_BITS << 7)

/* Subtracting 1 from each byte borrows only at a zero byte, and that sets the byte's high bit. */
#define HAS_ZERO_BYTE(bytes) (((bytes)-LOW_BITS) & ~(bytes)&HIGH_BITS)

/* As scan_byte. A file that is compiled for size may lack vectors where others have them. */
LOADS_UNALIGNED size_t scan_byte_in_words(struct text text, char byte);

#endif
