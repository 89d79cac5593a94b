/*
 * The classes and the case of characters (utf8.h). With utf8 false only ASCII has any; otherwise
 * the answers come from Unicode's tables (unicode/source.h).
 */
#ifndef LIBBB_TEXT_CHARCLASS_H
#define LIBBB_TEXT_CHARCLASS_H

#include "libbb/text/utf8.h"

/* A row has the constant, the name, and the ASCII ranges as pairs of a first and a last character. */
#define POSIX_CLASSES(ROW)                       \
	ROW(CLASS_ALNUM, alnum, "09AZaz")        \
	ROW(CLASS_ALPHA, alpha, "AZaz")          \
	ROW(CLASS_BLANK, blank, "\t\t  ")        \
	ROW(CLASS_CNTRL, cntrl, "\0\37\177\177") \
	ROW(CLASS_DIGIT, digit, "09")            \
	ROW(CLASS_GRAPH, graph, "!~")            \
	ROW(CLASS_LOWER, lower, "az")            \
	ROW(CLASS_PRINT, print, " ~")            \
	ROW(CLASS_PUNCT, punct, "!/:@[`{~")      \
	ROW(CLASS_SPACE, space, "\t\r  ")        \
	ROW(CLASS_UPPER, upper, "AZ")            \
	ROW(CLASS_XDIGIT, xdigit, "09AFaf")

#define CONSTANT_OF_CLASS(class, name, ranges) class,

enum char_class { POSIX_CLASSES(CONSTANT_OF_CLASS) CLASS_COUNT };

/* The further classes of Perl's regexes. The last three, and each complement, go beyond ASCII. */
enum {
	CLASS_WORD = CLASS_COUNT,
	CLASS_ASCII,
	CLASS_HORIZONTAL,
	CLASS_VERTICAL,
	CLASS_LAYOUT,    /* what the x flag ignores */
	COMPLEMENT = 32, /* with any class */
};

/* Its POSIX name, such as "alpha". The names lie end to end, and an empty one follows. */
const char *class_name(enum char_class class);

bool class_has(enum char_class class, int code, bool utf8);

bool perl_class_has(unsigned class, int code);

/* A letter, a digit or an underscore. */
bool is_word_char(int code, bool utf8);

int upper_case(int code, bool utf8);
int lower_case(int code, bool utf8);

/* Is it a Latin, Cyrillic or Armenian capital that only its small letter folds to? */
bool has_two_cases(int capital);

/*
 * These are the only letters beyond ASCII that fold into ASCII, to I and to S. Each takes two bytes in
 * UTF-8.
 */
enum {
	DOTLESS_I = 0x131,
	LONG_S = 0x17f,
};

/* The one form that all cases of a letter share. */
int fold_case(int code, bool utf8);

/*
 * The same by Unicode's simple case folding, which Perl uses. There the Kelvin sign matches k, and dotless
 * i does not match i.
 */
int simple_fold(int code, bool utf8);

enum { LAST_WITH_CASE = 0x1e943 };

#endif
