/* Compare sedbox's tables with libc at every code point: upward, or with an argument downward. */
#include <stdio.h>
#include <wctype.h>

#include "libbb/unicode/tables.h"

enum { CODE_POINTS = 0x110000 };

int main(int argc, char **argv)
{
	unsigned agreed = 0;

	(void)argv;
	for (unsigned i = 0; i < CODE_POINTS; i++) {
		unsigned code = argc > 1 ? CODE_POINTS - 1 - i : i;

		if (unicode_is_letter(code) == (iswalpha(code) != 0) &&
		    unicode_to_case(code, UNICODE_UPPER) == towupper(code) &&
		    unicode_to_case(code, UNICODE_LOWER) == towlower(code))
			agreed++;
		else
			printf("U+%04X differs\n", code);
	}
	return agreed != CODE_POINTS;
}
