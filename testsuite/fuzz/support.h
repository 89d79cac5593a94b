/* What each fuzzer defines. It may die, and leave its memory allocated. */
#ifndef TESTSUITE_FUZZ_SUPPORT_H
#define TESTSUITE_FUZZ_SUPPORT_H

#include "libbb/base/text.h"

/* The first two bytes of the case are the bits of choices. Its first 0xff parts the two texts. */
void fuzz_case(unsigned choices, struct text first, struct text second);

#endif
