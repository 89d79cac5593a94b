/*
 * regcomp differs from the wrapper in its syntax, and regexec in that it takes a C string and
 * sees nothing before it. So the pattern is rewritten, the text is searched one NUL-free piece at
 * a time, and a pattern that looks at word boundaries is compiled a second time as .(PATTERN), to
 * be run from the character before the starting point.
 */
#include "libbb/regex_libc.h"

#include <regex.h>

#include "libbb/alloc.h"
#include "libbb/message.h"
#include "libbb/utf8.h"

#define BEYOND_LIBC " needs CONFIG_REGEX_BUILTIN"

struct libc_regex {
	bool has_after_char;
	unsigned flags;
	regex_t plain;
	regex_t after_char;
};

struct rewrite {
	const struct regex_source *source;
	struct text rest;
	struct buffer out;
	const char *error;
	bool to_extended;
	bool after_char;
	bool saw_back_reference;
	bool saw_word_boundary;
};

static int take(struct rewrite *rewrite)
{
	if (!rewrite->rest.len)
		return -1;
	rewrite->rest.len--;
	return (unsigned char)*rewrite->rest.data++;
}

static void put(struct rewrite *rewrite, int c, bool escaped)
{
	if (!c)
		rewrite->error = "a NUL in a regex" BEYOND_LIBC;
	if (escaped)
		buffer_append_byte(&rewrite->out, '\\');
	buffer_append_byte(&rewrite->out, c);
}

/* For ( ) { } | + ?, which the two syntaxes escape in opposite ways. */
static void put_operator(struct rewrite *rewrite, int c, bool is_operator)
{
	put(rewrite, c, is_operator != rewrite->to_extended);
}

/* The rest of [:name:], [.x.] or [=x=]. musl knows only the first, but x can stand for itself. */
static void rewrite_bracket_term(struct rewrite *rewrite)
{
	const char *term = rewrite->rest.data;
	int c;

	if (rewrite->rest.len > 3 && *term != ':' && term[2] == *term && term[3] == ']' &&
	    !is_one_of(term[1], "]^-")) {
		put(rewrite, term[1], false);
		rewrite->rest = text_slice(rewrite->rest, 4, rewrite->rest.len);
		return;
	}
	put(rewrite, '[', false);
	while ((c = take(rewrite)) >= 0) {
		put(rewrite, c, false);
		if (c == ']')
			break;
	}
}

static void rewrite_bracket(struct rewrite *rewrite)
{
	int c;

	put(rewrite, '[', false);
	if (text_take(&rewrite->rest, "^"))
		put(rewrite, '^', false);
	for (bool first = true; (c = take(rewrite)) >= 0; first = false) {
		if (c == '[' && rewrite->rest.len && is_one_of(*rewrite->rest.data, ":.="))
			rewrite_bracket_term(rewrite);
		else
			put(rewrite, c, false);
		if (c == ']' && !first)
			break;
	}
}

static void rewrite_gnu_operator(struct rewrite *rewrite, int c)
{
	if (!ENABLE_FEATURE_REGEX_GNU) {
		rewrite->error = NEEDS(FEATURE_REGEX_GNU);
	} else if (c == '`' || c == '\'') {
		if (regex_has(rewrite->source->flags, REGEX_MULTILINE))
			rewrite->error = "\\` or \\' with M" BEYOND_LIBC;
		put(rewrite, c == '`' ? '^' : '$', false);
	} else {
		rewrite->saw_word_boundary |= is_one_of(c, "bB<>");
		put(rewrite, c, true);
	}
}

static void rewrite_escape(struct rewrite *rewrite)
{
	bool extended = regex_has(rewrite->source->flags, REGEX_EXTENDED);
	int c = take(rewrite);

	if (c < 0) {
		put(rewrite, '\\', false);
	} else if (is_one_of(c, extended ? "(){}|+?" : "(){}")) {
		put_operator(rewrite, c, !extended);
	} else if (is_one_of(c, rewrite->source->operators)) {
		rewrite_gnu_operator(rewrite, c);
	} else if (c >= '1' && c <= '9') {
		rewrite->saw_back_reference = true;
		if (c + rewrite->after_char > '9')
			rewrite->error = "\\9 beside a word boundary" BEYOND_LIBC;
		put(rewrite, c + rewrite->after_char, true);
	} else {
		/* musl has escapes of its own, such as \e: any other character goes bare. */
		put(rewrite, c, is_one_of(c, ".*[]^$\\"));
	}
}

static bool rewrite_word_bracket(struct rewrite *rewrite)
{
	bool is_start = text_take(&rewrite->rest, "[[:<:]]");

	if (!is_start && !text_take(&rewrite->rest, "[[:>:]]"))
		return false;
	if (!ENABLE_FEATURE_REGEX_WORD_BRACKETS)
		rewrite->error = NEEDS(FEATURE_REGEX_WORD_BRACKETS);
	rewrite->saw_word_boundary = true;
	put(rewrite, is_start ? '<' : '>', true);
	return true;
}

static void rewrite_pattern(struct rewrite *rewrite)
{
	rewrite->rest = rewrite->source->pattern;
	rewrite->out.len = 0;
	if (rewrite->after_char) {
		put(rewrite, '.', false);
		put_operator(rewrite, '(', true);
	}
	while (rewrite->rest.len) {
		if (rewrite_word_bracket(rewrite))
			continue;
		int c = take(rewrite);

		if (c == '\\')
			rewrite_escape(rewrite);
		else if (c == '[')
			rewrite_bracket(rewrite);
		else if (is_one_of(c, "(){}|+?"))
			put_operator(rewrite, c, regex_has(rewrite->source->flags, REGEX_EXTENDED));
		else
			put(rewrite, c, false);
	}
	if (rewrite->after_char)
		put_operator(rewrite, ')', true);
}

static bool splits_at_newlines(unsigned flags)
{
	return regex_has(flags, REGEX_MULTILINE) && !regex_has(flags, REGEX_NUL_LINES);
}

static void compile_rewritten(struct rewrite *rewrite, regex_t *compiled)
{
	static char cause[64];
	unsigned flags = rewrite->source->flags;

	if (rewrite->error)
		return;
	int status = regcomp(compiled, buffer_string(&rewrite->out),
	                     (rewrite->to_extended ? REG_EXTENDED : 0) |
	                             (regex_has(flags, REGEX_IGNORE_CASE) ? REG_ICASE : 0) |
	                             (splits_at_newlines(flags) ? REG_NEWLINE : 0));

	if (status) {
		regerror(status, compiled, cause, sizeof(cause));
		rewrite->error = cause;
	}
}

struct libc_regex *libc_regex_compile(const struct regex_source *source, const char **error)
{
	struct libc_regex *regex = xcalloc(1, sizeof(*regex));
	struct rewrite rewrite = { source, .to_extended = regex_has(source->flags, REGEX_EXTENDED) };

	rewrite_pattern(&rewrite);
	if (rewrite.to_extended && rewrite.saw_back_reference) {
		/* musl has back-references only in a BRE, and its BRE has every ERE operator. */
		rewrite.to_extended = false;
		rewrite_pattern(&rewrite);
	}
	compile_rewritten(&rewrite, &regex->plain);
	if (rewrite.saw_word_boundary) {
		rewrite.after_char = regex->has_after_char = true;
		rewrite_pattern(&rewrite);
		compile_rewritten(&rewrite, &regex->after_char);
	}
	buffer_release(&rewrite.out);
	regex->flags = source->flags;
	*error = rewrite.error;
	if (!rewrite.error)
		return regex;
	release(regex);
	return NULL;
}

unsigned libc_regex_group_count(const struct libc_regex *regex)
{
	return regex->plain.re_nsub;
}

/* Search from an offset to the next NUL. */
static bool search_piece(struct libc_regex *regex, struct text text, size_t from, struct span *spans,
                         unsigned count)
{
	bool nul_is_line_break =
		regex_has(regex->flags, REGEX_MULTILINE) && regex_has(regex->flags, REGEX_NUL_LINES);
	char before = from ? text.data[from - 1] : '\0';
	bool starts_line = !from || (nul_is_line_break && !before) ||
	                   (splits_at_newlines(regex->flags) && before == '\n');
	bool after_char = regex->has_after_char && !starts_line && before;
	regmatch_t found[REGEX_SPANS + 1];

	if (after_char)
		from = char_before(text, from, utf8_locale());
	int status = regexec(after_char ? &regex->after_char : &regex->plain, text.data + from,
	                     REGEX_SPANS + 1, found, starts_line ? 0 : REG_NOTBOL);

	if (status == REG_ESPACE)
		die_out_of_memory();
	if (status)
		return false;
	for (unsigned i = 0; i < count; i++) {
		const regmatch_t *match = &found[i + after_char];

		spans[i].start = match->rm_so < 0 ? 0 : from + match->rm_so;
		spans[i].end = match->rm_so < 0 ? 0 : from + match->rm_eo;
	}
	return true;
}

bool libc_regex_search(struct libc_regex *regex, struct text text, size_t from, struct span *spans,
                       unsigned count)
{
	char *padding = (char *)text_end(text);
	char saved = *padding;
	bool found = false;

	*padding = '\0';
	while (from <= text.len && !(found = search_piece(regex, text, from, spans, count)))
		from += strlen(text.data + from) + 1;
	*padding = saved;
	return found;
}
