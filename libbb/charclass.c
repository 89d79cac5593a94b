#include "libbb/charclass.h"

#include "libbb/unicode/source.h"

enum {
	SHARP_S = 0xdf,
	OLD_CYRILLIC_FIRST = 0x1c80,
	OLD_CYRILLIC_LAST = 0x1c88,
	LINE_SEPARATOR = 0x2028,
	PARAGRAPH_SEPARATOR = 0x2029,
};

/* In the order of enum char_class: the name, and the ASCII ranges as pairs of first and last. */
#define CLASSES(ROW)                \
	ROW(alnum, "09AZaz")        \
	ROW(alpha, "AZaz")          \
	ROW(blank, "\t\t  ")        \
	ROW(cntrl, "\0\37\177\177") \
	ROW(digit, "09")            \
	ROW(graph, "!~")            \
	ROW(lower, "az")            \
	ROW(print, " ~")            \
	ROW(punct, "!/:@[`{~")      \
	ROW(space, "\t\r  ")        \
	ROW(upper, "AZ")            \
	ROW(xdigit, "09AFaf")

#define NAME_OF(name, ranges) #name "\0"
#define RANGES_OF(name, ranges) ranges
#define ROOM_FOR(name, ranges) char name[sizeof(ranges) - 1];
#define START_OF(name, ranges) offsetof(struct all_ranges, name),

/* The ranges lie end to end. This is their layout. */
struct all_ranges {
	CLASSES(ROOM_FOR)
};

static const unsigned char range_starts[] = { CLASSES(START_OF) sizeof(struct all_ranges) };

const char *class_name(enum char_class class)
{
	const char *name = CLASSES(NAME_OF);

	for (unsigned i = 0; i < class; i++)
		name = next_string(name);
	return name;
}

static ALWAYS_INLINE bool is_wide(int code, bool utf8)
{
	return ENABLE_FEATURE_UTF8 && utf8 && code >= ASCII_LIMIT && code < STRAY_BYTE;
}

/* Unicode's white space, but for the spaces that do not break, as glibc has it. */
static bool is_wide_blank(int code)
{
	return (code >= 0x2000 && code <= 0x200a && code != 0x2007) || code == 0x205f || code == 0x3000;
}

/* A bit for each class of a character beyond ASCII. Only letters and case need tables. */
static unsigned wide_classes(int code)
{
	enum { PRINTED = 1 << CLASS_PRINT, SEEN = PRINTED | 1 << CLASS_GRAPH };

	if (code == LINE_SEPARATOR || code == PARAGRAPH_SEPARATOR)
		return 1 << CLASS_CNTRL | 1 << CLASS_SPACE;
	if (code < 0xa0 || (code >= 0xfff9 && code <= 0xfffb))
		return 1 << CLASS_CNTRL;
	if (is_wide_blank(code))
		return PRINTED | 1 << CLASS_BLANK | 1 << CLASS_SPACE;
	if ((code & 0xfffe) == 0xfffe)
		return 0;
	return SEEN | (IS_LETTER(code) ? 1 << CLASS_ALNUM | 1 << CLASS_ALPHA : 1 << CLASS_PUNCT);
}

static bool wide_class_has(enum char_class class, int code)
{
	if (class == CLASS_LOWER || class == CLASS_UPPER)
		return (class == CLASS_LOWER ? TO_UPPER(code) : TO_LOWER(code)) != code;
	return wide_classes(code) >> class & 1;
}

bool class_has(enum char_class class, int code, bool utf8)
{
	if (is_wide(code, utf8))
		return wide_class_has(class, code);
	const char *ranges = CLASSES(RANGES_OF);

	for (size_t at = range_starts[class]; at < range_starts[class + 1]; at += 2)
		if (code >= ranges[at] && code <= ranges[at + 1])
			return true;
	return false;
}

bool is_word_char(int code, bool utf8)
{
	return code == '_' || class_has(CLASS_ALNUM, code, utf8);
}

int upper_case(int code, bool utf8)
{
	/* musl alone maps sharp s to its rare capital. */
	if (is_wide(code, utf8) && code != SHARP_S)
		return TO_UPPER(code);
	return code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code;
}

int lower_case(int code, bool utf8)
{
	if (is_wide(code, utf8))
		return TO_LOWER(code);
	return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
}

/* Between these two blocks are digraphs and Greek, whose letters can have a third form. */
bool has_two_cases(int capital)
{
	return ((capital >= 0xc0 && capital < 0x1c4) || (capital >= 0x400 && capital < 0x590)) &&
	       lower_case(capital, true) > ASCII_LIMIT && lower_case(capital, true) != capital;
}

/* As in GNU sed, the old variants of some Cyrillic letters have capitals but do not match them. */
int fold_case(int code, bool utf8)
{
	int upper = upper_case(code, utf8);
	bool stands_alone = (code >= ASCII_LIMIT && upper < ASCII_LIMIT) ||
	                    (code >= OLD_CYRILLIC_FIRST && code <= OLD_CYRILLIC_LAST);

	return ENABLE_FEATURE_UTF8 && stands_alone ? code : upper;
}
