/*
 * What regexec lacks, and what makes up for it:
 *
 * - It takes a C string of valid characters, so it gets a copy of the text. There, NUL is another
 *   byte (libc_byte), and what is still unreadable is a character that the regex takes alike.
 * - It sees nothing before the string. A regex that looks there is compiled a second time, to be
 *   run from the character before the starting point.
 * - With back-references, musl's passes over places where a match starts. Such a regex is anchored,
 *   and tried at each place in turn.
 */
#include "libbb/regex/libc/search.h"

#include <locale.h>
#include <regex.h>
#include <stdlib.h>

#include "libbb/base/alloc.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/regex/libc/bre.h"
#include "libbb/regex/search.h"
#include "libbb/regex/syntax/tree.h"

/* musl always has the locale C.UTF-8. Without it, regexec would take each byte for a character. */
#if ENABLE_FEATURE_UTF8 && !ENABLE_REGEX_BUILTIN && \
	(defined(__UCLIBC__) || (defined(__GLIBC__) && ENABLE_STATIC))
#error "The regcomp of uClibc or of a static glibc may not know UTF-8: set CONFIG_REGEX_BUILTIN=y"
#elif defined(__GLIBC__)
#define LIBC_READS_UTF8 (MB_CUR_MAX > 1)
#else
#define LIBC_READS_UTF8 true
#endif

struct variant {
	regex_t compiled;
	struct bre bre;
	regmatch_t *found;
};

struct libc_regex {
	struct match_mode mode;
	bool has_back_references;
	bool looks_back;
	bool may_cut_characters; /* it is UTF-8, as the locale is, in a build that reads bytes */
	struct variant plain, after_char;
};

/* A regex about bytes is one in any locale. The locale is put back with utf8 true. */
static void set_libc_reading(const struct libc_regex *regex, bool utf8)
{
	if (utf8_locale() && !regex->mode.utf8)
		(void)setlocale(LC_CTYPE, utf8 ? "C.UTF-8" : "C");
}

static void compile_variant(struct variant *variant, const struct tree *tree, unsigned prefix)
{
	struct bre *bre = &variant->bre;

	bre_write(bre, tree, prefix | (tree->has_back_references ? BRE_ANCHORED : 0));
	int status = regcomp(&variant->compiled, buffer_string(&bre->text),
	                     (tree->mode.ignore_case && tree->mode.utf8 ? REG_ICASE : 0) |
	                             (bre->has_line_anchors ? REG_NEWLINE : 0));

	buffer_release(&bre->text);
	variant->found = xcalloc(bre->group_count + 1, sizeof(*variant->found));
	if (status)
		refuse_regex("regex too big for libc: it" BEYOND_LIBC);
}

struct libc_regex *libc_regex_compile(const struct tree *tree, struct text pattern)
{
	struct libc_regex *regex = xcalloc(1, sizeof(*regex));

	if (tree->mode.utf8 && !LIBC_READS_UTF8)
		refuse_regex("libc has no locale C.UTF-8: this regex" BEYOND_LIBC);
	regex->mode = tree->mode;
	regex->has_back_references = tree->has_back_references;
	regex->may_cut_characters = !ENABLE_FEATURE_UTF8 && utf8_is_asked_for() && utf8_is_valid(pattern);
	set_libc_reading(regex, false);
	compile_variant(&regex->plain, tree, 0);
	regex->looks_back =
		tree->mode.sees_words || tree->has_back_references || regex->plain.bre.has_line_anchors;
	if (regex->looks_back)
		compile_variant(&regex->after_char, tree, BRE_AFTER_CHAR);
	set_libc_reading(regex, true);
	return regex;
}

static const struct atom *atoms_of(const struct libc_regex *regex, size_t *count)
{
	*count = regex->plain.bre.atoms.len / sizeof(struct atom);
	return (const struct atom *)regex->plain.bre.atoms.data;
}

static bool takes_alike(const struct libc_regex *regex, int one, int other)
{
	size_t count;
	const struct atom *atoms = atoms_of(regex, &count);

	for (size_t i = 0; i < count; i++)
		if (atom_accepts(&atoms[i], one) != atom_accepts(&atoms[i], other))
			return false;
	return side_of(&regex->mode, one) == side_of(&regex->mode, other);
}

/* A back-reference would tell any two characters apart. */
static int stand_in_for(const struct libc_regex *regex, int code)
{
	for (int other = 1; other < ASCII_LIMIT && !regex->has_back_references; other++)
		if (other != DISPLACED && takes_alike(regex, code, other))
			return other;
	die(STATUS_IO, "this regex on %s" BEYOND_LIBC, code == DISPLACED ? "\\x19" : "invalid UTF-8");
}

static void copy_for_libc(const struct libc_regex *regex, struct text text, struct buffer *copy)
{
	const struct match_mode *mode = &regex->mode;

	copy->len = 0;
	buffer_append(copy, text);
	char *bytes = buffer_string(copy);

	for (size_t at = 0; at < text.len;) {
		struct character c = char_at(text, at, mode->utf8);

		if (c.code == DISPLACED || c.code >= STRAY_BYTE)
			c.code = stand_in_for(regex, c.code);
		if (c.len > 1 && regex->has_back_references)
			die(STATUS_IO, "a back-reference on multibyte text" BEYOND_LIBC);
		/* REG_ICASE does not reach back-references. */
		if (mode->ignore_case)
			c.code = upper_case(c.code, false);
		if (c.len == 1)
			bytes[at] = (char)libc_byte(mode, c.code);
		at += c.len;
	}
}

static bool search_from(struct libc_regex *regex, struct text copy, size_t from, struct span *spans,
                        unsigned count)
{
	bool after_char = from && regex->looks_back;
	struct variant *variant = after_char ? &regex->after_char : &regex->plain;
	size_t base = after_char ? char_before(copy, from, regex->mode.utf8) : from;
	regmatch_t *found = variant->found;
	int status = regexec(&variant->compiled, copy.data + base, variant->bre.group_count + 1, found,
	                     from && !after_char ? REG_NOTBOL : 0);

	if (status == REG_ESPACE)
		die_out_of_memory();
	if (status || (regex->has_back_references && found->rm_so))
		return false;
	for (unsigned i = 0; i < count; i++) {
		unsigned number = variant->bre.numbers[i];

		spans[i] = (struct span){ 0 };
		if ((number || !i) && found[number].rm_so >= 0 &&
		    found[number].rm_so <= found[number].rm_eo)
			spans[i] = (struct span){ base + found[number].rm_so, base + found[number].rm_eo };
	}
	if (after_char)
		spans->start = char_after(copy, spans->start, regex->mode.utf8);
	return true;
}

/*
 * Read as bytes, [é] takes either byte of é, and so also half of ©. Refuse a match that starts or
 * ends within a character of which a set takes only a part.
 */
static void refuse_cut(const struct libc_regex *regex, struct text text, size_t edge)
{
	size_t start = edge < text.len ? utf8_start(text, edge) : edge;
	size_t count;
	const struct atom *atoms = atoms_of(regex, &count);

	if (start == edge)
		return;
	struct text cut = text_slice(text, start, start + utf8_decode(text, start).len);

	for (size_t i = 0; i < count; i++)
		for (size_t at = 1; at < cut.len && atoms[i].set; at++)
			if (atom_accepts(&atoms[i], (unsigned char)cut.data[at]) !=
			    atom_accepts(&atoms[i], (unsigned char)cut.data[0]))
				die(STATUS_IO,
				    "[ ] would cut %.*s apart: UTF-8 is " NOT_BUILT_IN(FEATURE_UTF8),
				    (int)cut.len, cut.data);
}

bool libc_regex_search(struct libc_regex *regex, struct text text, size_t from, struct span *spans,
                       unsigned count)
{
	static struct buffer copy;
	struct span match;
	bool found;

	if (!count) {
		spans = &match;
		count = 1;
	}
	if (!from)
		copy_for_libc(regex, text, &copy);
	set_libc_reading(regex, false);
	while (!(found = search_from(regex, buffer_text(&copy), from, spans, count)) &&
	       regex->has_back_references && from < text.len)
		from = char_after(text, from, regex->mode.utf8);
	set_libc_reading(regex, true);
	if (found && regex->may_cut_characters) {
		refuse_cut(regex, text, spans->start);
		refuse_cut(regex, text, spans->end);
	}
	return found;
}
