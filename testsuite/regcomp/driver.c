/*
 * Answers questions with whichever regcomp it is linked to. Each line of the input holds flags, a pattern
 * and a text, with tabs between them. In the text, ~ stands for a newline.
 *
 * The flags are letters: E, I, N and S for REG_EXTENDED, REG_ICASE, REG_NEWLINE and REG_NOSUB, and ^ and $
 * for REG_NOTBOL and REG_NOTEOL. A number N before them makes the Nth realloc fail.
 *
 * Each line of the output is an error, or else re_nsub and the spans of the match.
 */
#include <locale.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SPANS = 14, UNTOUCHED = -2 };

static long reallocs_until_failure;

/* The linker's --wrap gives these their names. */
void *real_realloc(void *old, size_t size) __asm__("__real_realloc");
void *failing_realloc(void *old, size_t size) __asm__("__wrap_realloc");

void *failing_realloc(void *old, size_t size)
{
	return --reallocs_until_failure ? real_realloc(old, size) : NULL;
}

static int flag(const char *letters, char letter, int value)
{
	return strchr(letters, letter) ? value : 0;
}

/* The copy has no byte to spare, so that a sanitizer sees any read beyond it. */
static char *take_field(char **line)
{
	size_t len = strcspn(*line, "\t\n");
	char *field = strndup(*line, len);

	if (!field)
		abort();
	*line += len + ((*line)[len] == '\t');
	return field;
}

static void print_error(int error, const regex_t *regex)
{
	char message[100];

	regerror(error, regex, message, sizeof(message));
	printf("error %d %s\n", error, message);
}

static void search(const regex_t *regex, const char *flags, const char *text)
{
	regmatch_t spans[SPANS];

	for (int i = 0; i < SPANS; i++)
		spans[i].rm_so = spans[i].rm_eo = UNTOUCHED;
	int error = regexec(regex, text, SPANS, spans,
	                    flag(flags, '^', REG_NOTBOL) | flag(flags, '$', REG_NOTEOL));

	if (error && error != REG_NOMATCH) {
		print_error(error, regex);
		return;
	}
	printf("%zu", regex->re_nsub);
	for (size_t i = 0; !error && i < SPANS && i <= regex->re_nsub + 1; i++)
		printf(" %ld,%ld", (long)spans[i].rm_so, (long)spans[i].rm_eo);
	printf("\n");
}

static void answer(char *line)
{
	char *flags = take_field(&line);
	char *pattern = take_field(&line);
	char *text = take_field(&line);
	regex_t regex;

	reallocs_until_failure = strtol(flags, NULL, 10);
	int error = regcomp(&regex, pattern,
	                    flag(flags, 'E', REG_EXTENDED) | flag(flags, 'I', REG_ICASE) |
	                            flag(flags, 'N', REG_NEWLINE) | flag(flags, 'S', REG_NOSUB));

	free(pattern);
	for (char *at = text; (at = strchr(at, '~'));)
		*at = '\n';
	if (error) {
		print_error(error, &regex);
	} else {
		search(&regex, flags, text);
		regfree(&regex);
	}
	reallocs_until_failure = 0;
	free(flags);
	free(text);
}

int main(void)
{
	char *line = NULL;
	size_t size = 0;

	(void)setlocale(LC_CTYPE, "");
	while (getline(&line, &size, stdin) > 0)
		answer(line);
	free(line);
	return ferror(stdin) || fflush(stdout);
}
