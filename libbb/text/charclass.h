/*
 * The classes and the case of characters (utf8.h). With utf8 false only ASCII has any; otherwise
 * the answers come from Unicode's tables (unicode/source.h).
 */
#ifndef LIBBB_TEXT_CHARCLASS_H
#define LIBBB_TEXT_CHARCLASS_H

#include "libbb/text/utf8.h"

enum char_class {
	CLASS_ALNUM,
	CLASS_ALPHA,
	CLASS_BLANK,
	CLASS_CNTRL,
	CLASS_DIGIT,
	CLASS_GRAPH,
	CLASS_LOWER,
	CLASS_PRINT,
	CLASS_PUNCT,
	CLASS_SPACE,
	CLASS_UPPER,
	CLASS_XDIGIT,
	CLASS_COUNT
};

/* Its POSIX name, such as "alpha". */
const char *class_name(enum char_class class);

bool class_has(enum char_class class, int code, bool utf8);

/* A letter, a digit or an underscore. */
bool is_word_char(int code, bool utf8);

int upper_case(int code, bool utf8);
int lower_case(int code, bool utf8);

/* Is it a Latin, Cyrillic or Armenian capital that only its small letter folds to? */
bool has_two_cases(int capital);

/* The wide cases: the only letters beyond ASCII that fold into it, to I and S. Each is two bytes. */
enum {
	DOTLESS_I = 0x131,
	LONG_S = 0x17f,
};

/* The one form that all cases of a letter share. */
int fold_case(int code, bool utf8);

#endif
