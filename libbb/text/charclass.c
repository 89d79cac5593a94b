#include "libbb/text/charclass.h"

#include "libbb/unicode/source.h"

enum {
	SHARP_S = 0xdf,
	DOTTED_I = 0x130,
	OLD_CYRILLIC_FIRST = 0x1c80,
	OLD_CYRILLIC_LAST = 0x1c88,
};

#define NAME_OF(class, name, ranges) #name "\0"
#define RANGES_OF(class, name, ranges) ranges
#define ROOM_FOR(class, name, ranges) char name[sizeof(ranges) - 1];
#define START_OF(class, name, ranges) offsetof(struct all_ranges, name),

/* The ranges lie end to end. This is their layout. */
struct all_ranges {
	POSIX_CLASSES(ROOM_FOR)
};

static const unsigned char range_starts[] = { POSIX_CLASSES(START_OF) sizeof(struct all_ranges) };

const char *class_name(enum char_class class)
{
	const char *name = POSIX_CLASSES(NAME_OF);

	for (unsigned i = 0; i < class; i++)
		name = next_string(name);
	return name;
}

static ALWAYS_INLINE bool is_wide(int code, bool utf8)
{
	return ENABLE_FEATURE_UTF8 && utf8 && code >= ASCII_LIMIT && code < STRAY_BYTE;
}

/* Sets of classes. */
enum {
	CONTROL = 1 << CLASS_CNTRL,
	SEPARATOR = CONTROL | 1 << CLASS_SPACE,
	BLANK = 1 << CLASS_PRINT | 1 << CLASS_BLANK | 1 << CLASS_SPACE,
	LETTER = 1 << CLASS_PRINT | 1 << CLASS_GRAPH | 1 << CLASS_ALNUM | 1 << CLASS_ALPHA,
	SYMBOL = 1 << CLASS_PRINT | 1 << CLASS_GRAPH | 1 << CLASS_PUNCT,
};

/* What is neither a letter nor a symbol, in order. As in glibc, a space that does not break is no blank. */
static const struct unseen {
	uint16_t first, last, classes;
} unseen[] = {
	{ 0x80, 0x9f, CONTROL },       { 0x2000, 0x2006, BLANK }, { 0x2008, 0x200a, BLANK },
	{ 0x2028, 0x2029, SEPARATOR }, { 0x205f, 0x205f, BLANK }, { 0x3000, 0x3000, BLANK },
	{ 0xfff9, 0xfffb, CONTROL },
};

/* The classes of a character beyond ASCII, but for its case. */
static unsigned wide_classes(int code)
{
	for (const struct unseen *range = unseen;
	     range < unseen + ARRAY_SIZE(unseen) && code >= range->first; range++)
		if (code <= range->last)
			return range->classes;
	if ((code & 0xfffe) == 0xfffe)
		return 0;
	return IS_LETTER(code) ? LETTER : SYMBOL;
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
	const char *ranges = POSIX_CLASSES(RANGES_OF);

	for (size_t at = range_starts[class]; at < range_starts[class + 1]; at += 2)
		if (code >= ranges[at] && code <= ranges[at + 1])
			return true;
	return false;
}

bool is_word_char(int code, bool utf8)
{
	return code == '_' || class_has(CLASS_ALNUM, code, utf8);
}

bool perl_class_has(unsigned class, int code)
{
	enum {
		HORIZONTAL = 1 << CLASS_HORIZONTAL,
		VERTICAL = 1 << CLASS_VERTICAL,
		LAYOUT = 1 << CLASS_LAYOUT
	};
	static const struct {
		uint16_t first, count;
		uint32_t classes;
	} spaces[] = {
		{ '\t', 1, HORIZONTAL | LAYOUT },
		{ '\n', 4, VERTICAL | LAYOUT },
		{ ' ', 1, HORIZONTAL | LAYOUT },
		{ 0x85, 1, VERTICAL | LAYOUT },
		{ 0xa0, 1, HORIZONTAL },
		{ 0x1680, 1, HORIZONTAL },
		{ 0x180e, 1, HORIZONTAL },
		{ 0x2000, 11, HORIZONTAL },
		{ 0x200e, 2, LAYOUT },
		{ 0x2028, 2, VERTICAL | LAYOUT },
		{ 0x202f, 1, HORIZONTAL },
		{ 0x205f, 1, HORIZONTAL },
		{ 0x3000, 1, HORIZONTAL },
	};

	if (class & COMPLEMENT)
		return !perl_class_has(class & ~COMPLEMENT, code);
	if (class < CLASS_COUNT)
		return class_has(class, code, false);
	if (class == CLASS_WORD)
		return is_word_char(code, false);
	if (class == CLASS_ASCII)
		return code < ASCII_LIMIT;
	for (size_t i = 0; i < ARRAY_SIZE(spaces); i++)
		if ((unsigned)code - spaces[i].first < spaces[i].count)
			return spaces[i].classes >> class & 1;
	return false;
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
	bool stands_alone = code >= OLD_CYRILLIC_FIRST && code <= OLD_CYRILLIC_LAST;

	return ENABLE_FEATURE_UTF8 && stands_alone ? code : upper_case(code, utf8);
}

int simple_fold(int code, bool utf8)
{
	return code == DOTTED_I || code == DOTLESS_I ? code : lower_case(upper_case(code, utf8), utf8);
}
