/* The command line of grep. */
#include "applets/finish.h"
#include "applets/grep/grep.h"
#include "libbb/file.h"
#include "libbb/message.h"
#include "libbb/options.h"

#define KEY_HELP "?"
#define NOT_GIVEN UINT64_MAX

static const char long_options[] =
	"Eextended-regexp\0Ffixed-strings\0eregexp=\0ffile=\0iignore-case\0vinvert-match\0"
	"wword-regexp\0xline-regexp\0ccount\0oonly-matching\0qquiet\0qsilent\0"
	"lfiles-with-matches\0Lfiles-without-match\0nline-number\0Hwith-filename\0hno-filename\0"
	"Aafter-context=\0Bbefore-context=\0Ccontext=\0mmax-count=\0rrecursive\0sno-messages\0"
	"atext\0znull-data\0" KEY_HELP "help\0";

struct arguments {
	struct buffer patterns; /* each ends in a newline */
	bool has_patterns;
	int syntax;
	unsigned flags;
	uint64_t context;
};

static uint64_t count_of(const char *value)
{
	uint64_t count;

	if (!parse_number(value, &count))
		die(STATUS_USAGE, "invalid count: %s", value);
	return MIN(count, INT64_MAX);
}

static void add_patterns(struct arguments *arguments, const char *value, bool is_file)
{
	struct buffer *patterns = &arguments->patterns;

	arguments->has_patterns = true;
	if (is_file)
		xread_file(value, patterns, SIZE_MAX);
	else
		buffer_format(patterns, "%s\n", value);
	if (patterns->len && patterns->data[patterns->len - 1] != '\n')
		buffer_append_byte(patterns, '\n');
}

static void ask_for(struct grep *grep, enum report report)
{
	/* Between -l and -L, the later one wins. */
	if (report > grep->report ||
	    (report == REPORT_MATCHING_FILES && grep->report == REPORT_OTHER_FILES))
		grep->report = report;
}

static void apply_pattern_option(struct arguments *arguments, int key, const char *value)
{
	if (key == 'e' || key == 'f') {
		add_patterns(arguments, value, key == 'f');
	} else if (key == 'E' || key == 'F') {
		if (arguments->syntax && arguments->syntax != key)
			die(STATUS_USAGE, "-E and -F conflict");
		arguments->syntax = key;
	} else {
		arguments->flags |= key == 'i'   ? REGEX_IGNORE_CASE
		                    : key == 'w' ? REGEX_WHOLE_WORD
		                                 : REGEX_WHOLE_LINE;
	}
}

static void apply_option(struct grep *grep, struct arguments *arguments, int key, const char *value)
{
	static const char reports[] = "clLq";

	grep->inverts |= key == 'v';
	grep->only_matches |= key == 'o';
	grep->numbers_lines |= key == 'n';
	grep->recurses |= key == 'r';
	grep->hides_errors |= key == 's';
	grep->binary_is_text |= key == 'a';
	grep->has_context |= is_one_of(key, "ABC");
	if (is_one_of(key, "efEFiwx"))
		apply_pattern_option(arguments, key, value);
	else if (is_one_of(key, reports))
		ask_for(grep, REPORT_COUNT + (find_in(reports, key) - reports));
	else if (key == 'H' || key == 'h')
		grep->names = key == 'H' ? NAMES_ALWAYS : NAMES_NEVER;
	else if (key == 'A')
		grep->after = count_of(value);
	else if (key == 'B')
		grep->before = count_of(value);
	else if (key == 'C')
		arguments->context = count_of(value);
	else if (key == 'm')
		grep->most = same_string(value, "-1") ? NOT_GIVEN : count_of(value);
	else if (key == 'z')
		grep->delimiter = '\0';
	else if (key == *KEY_HELP)
		show_help();
}

void read_grep_arguments(struct grep *grep, char **argv, int syntax)
{
	struct options options = { .shorts = "EFe:f:ivwxcoqlLnHhA:B:C:m:rsaz",
		                   .longs = long_options,
		                   .operands = argv + 1 };
	struct arguments arguments = { .syntax = syntax };

	grep->delimiter = '\n';
	grep->before = grep->after = grep->most = NOT_GIVEN;
	for (int key; (key = next_option(&options));)
		apply_option(grep, &arguments, key, options.value);
	grep->files = options.operands;
	if (grep->before == NOT_GIVEN)
		grep->before = arguments.context;
	if (grep->after == NOT_GIVEN)
		grep->after = arguments.context;
	if (grep->report != REPORT_LINES)
		grep->before = grep->after = 0;
	if (!arguments.has_patterns) {
		if (!*grep->files)
			die(STATUS_USAGE, "no pattern given; try --help");
		add_patterns(&arguments, *grep->files++, false);
	}
	if (arguments.syntax)
		arguments.flags |= arguments.syntax == 'E' ? REGEX_EXTENDED : REGEX_FIXED;
	grep->matcher = matcher_compile(&arguments.patterns, arguments.flags);
}
