/*
 * POSIX's regcomp, regexec, regfree and regerror over the regex wrapper, for the other applets of a static
 * BusyBox. They read patterns as musl's do, and never end the program. They are not thread-safe.
 */
#include <regex.h>
#include <setjmp.h>
#include <stdlib.h>

#include "libbb/base/alloc.h"
#include "libbb/base/fatal.h"
#include "libbb/regex/regex.h"
#include "libbb/text/utf8.h"

#define EXPORTED __attribute__((visibility("default")))

/* The engine knows ^ and $ when it compiles, so each choice of REG_NOTBOL and REG_NOTEOL has its own regex.
 */
enum { VARIANTS = (REG_NOTBOL | REG_NOTEOL) + 1 };

struct compiled {
	struct regex *variants[VARIANTS]; /* each is compiled when it is first needed */
	int cflags;
	int eflags_that_matter;
	char pattern[];
};

/* What a regex_t holds, whatever names libc gives to its fields. */
struct __attribute__((may_alias)) handle {
	size_t group_count; /* musl has re_nsub here */
	struct compiled *compiled;
	const char *fault; /* why regcomp failed, or NULL */
};

_Static_assert(sizeof(struct handle) <= sizeof(regex_t), "a regex_t has room for the handle");

static jmp_buf failure;
static const char *fault; /* the cause of the latest failure, or NULL if that was a limit */

static void refuse(const void *owner, const char *cause)
{
	(void)owner;
	fault = cause;
	longjmp(failure, 1);
}

static void reach_limit(void)
{
	refuse(NULL, NULL);
}

/* Returns the error code of the failure. */
static int recover(void)
{
	escape_from_limit = NULL;
	regex_recover();
	return fault ? REG_BADPAT : REG_ESPACE;
}

static struct regex *variant_for(struct compiled *compiled, int eflags)
{
	int cflags = compiled->cflags;

	eflags &= compiled->eflags_that_matter;
	if (!compiled->variants[eflags]) {
		struct regex_source source = {
			.pattern = text_of(compiled->pattern),
			.flags = REGEX_MUSL | REGEX_REGCOMP | (cflags & REG_EXTENDED ? REGEX_EXTENDED : 0) |
			         (cflags & REG_ICASE ? REGEX_IGNORE_CASE : 0) |
			         (cflags & REG_NEWLINE ? REGEX_MULTILINE : 0) |
			         (eflags & REG_NOTBOL ? REGEX_NOT_BOL : 0) |
			         (eflags & REG_NOTEOL ? REGEX_NOT_EOL : 0),
			.operators = "+?|wWsSbB<>",
			.refuse = refuse,
		};

		compiled->variants[eflags] = regex_compile(&source);
	}
	return compiled->variants[eflags];
}

EXPORTED void regfree(regex_t *preg)
{
	struct handle *handle = (struct handle *)preg;

	for (int i = 0; handle->compiled && i < VARIANTS; i++)
		regex_free(handle->compiled->variants[i]);
	release(handle->compiled);
	handle->compiled = NULL;
}

static void compile(regex_t *regex, const char *pattern, int cflags)
{
	size_t len = strlen(pattern);
	struct compiled *compiled = xcalloc(1, sizeof(*compiled) + len + TEXT_SLACK);

	((struct handle *)regex)->compiled = compiled;
	memcpy(compiled->pattern, pattern, len);
	compiled->cflags = cflags;
	compiled->eflags_that_matter =
		(strchr(pattern, '^') ? REG_NOTBOL : 0) | (strchr(pattern, '$') ? REG_NOTEOL : 0);
	if (ENABLE_FEATURE_UTF8)
		utf8_is_enabled = MB_CUR_MAX > 1;
	regex->re_nsub = regex_group_count(variant_for(compiled, 0));
}

EXPORTED int regcomp(regex_t *restrict preg, const char *restrict pattern, int cflags)
{
	struct handle *handle = (struct handle *)preg;

	*handle = (struct handle){ 0 };
	if (setjmp(failure)) {
		handle->fault = fault;
		regfree(preg);
		return recover();
	}
	escape_from_limit = reach_limit;
	compile(preg, pattern, cflags);
	escape_from_limit = NULL;
	return 0;
}

/* The scans read whole words, so they need a padded copy. It lasts until the next one is made. */
static struct text padded(struct text text)
{
	static struct buffer copy;

	copy.len = 0;
	buffer_append(&copy, text);
	return buffer_text(&copy);
}

/*
 * awk calls regexec for each field of a string, so to measure the whole string each time would take
 * quadratic time. Look for a match that starts early, and widen the search until the string ends.
 */
static bool find_match(struct regex *regex, const char *string, struct span *spans, unsigned count)
{
	enum { FIRST_WIDTH = 128, GROWTH = 8 };

	for (size_t width = count ? FIRST_WIDTH : PTRDIFF_MAX;;
	     width = MIN(width, PTRDIFF_MAX / GROWTH) * GROWTH) {
		size_t len = strnlen(string, width);

		if (string[len])
			len = regex_reach(regex, string, len);
		bool has_match = regex_search(regex, padded((struct text){ string, len }), 0, spans, count);

		if (!string[len] || (has_match && spans->start <= width))
			return has_match;
	}
}

/* Only the first nine groups capture. */
static int search(struct regex *regex, const char *string, size_t count, regmatch_t *matches)
{
	struct span spans[REGEX_SPANS];
	unsigned wanted = MIN(count, MIN(regex_group_count(regex) + 1, REGEX_SPANS));

	if (!find_match(regex, string, spans, wanted))
		return REG_NOMATCH;
	for (size_t i = 0; i < count; i++) {
		bool took_part = i < wanted && spans[i].start != NO_POSITION;

		matches[i].rm_so = took_part ? (regoff_t)spans[i].start : -1;
		matches[i].rm_eo = took_part ? (regoff_t)spans[i].end : -1;
	}
	return 0;
}

EXPORTED int regexec(const regex_t *restrict preg, const char *restrict string, size_t nmatch,
                     regmatch_t pmatch[restrict], int eflags)
{
	struct compiled *compiled = ((const struct handle *)preg)->compiled;

	if (setjmp(failure)) {
		/* BusyBox's expr takes anything but REG_NOMATCH for a match, and then looks at its start.
		 */
		if (nmatch && !(compiled->cflags & REG_NOSUB))
			pmatch->rm_so = pmatch->rm_eo = -1;
		return recover();
	}
	escape_from_limit = reach_limit;
	int result = search(variant_for(compiled, eflags), string,
	                    compiled->cflags & REG_NOSUB ? 0 : nmatch, pmatch);

	escape_from_limit = NULL;
	return result;
}

static const char *message_for(int error, const struct handle *handle)
{
	if (error == REG_NOMATCH)
		return "no match";
	if (error == REG_ESPACE)
		return "out of memory or steps";
	return handle && handle->fault ? handle->fault : "invalid regex";
}

EXPORTED size_t regerror(int errcode, const regex_t *restrict preg, char *restrict errbuf,
                         size_t errbuf_size)
{
	struct text message = text_of(message_for(errcode, (const struct handle *)preg));

	if (errbuf_size) {
		size_t len = MIN(message.len, errbuf_size - 1);

		memcpy(errbuf, message.data, len);
		errbuf[len] = '\0';
	}
	return message.len + 1;
}
