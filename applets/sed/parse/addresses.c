/* The addresses of a command, and the ! after them. */
#include "applets/sed/parse/parser.h"

static void parse_pattern_address(struct parser *parser, struct address *address)
{
	const char *what = "address regex";
	int delimiter = take(parser) == '/' ? '/' : take_delimiter(parser, what);

	address->kind = ADDRESS_PATTERN;
	address->pattern = take_pattern(parser, delimiter, what);
	while (is_one_of(skip_blanks(parser), "IM") &&
	       add_pattern_flag(parser, address->pattern, peek(parser)))
		continue;
	compile_pattern(parser, address->pattern);
}

/* The number after the ~ or + that comes next. */
static uint64_t take_step(struct parser *parser)
{
	bool is_count = take(parser) == '+';

	if (!(tolerates(parser) && is_count))
		fail_if(parser, MISSING(FEATURE_SED_GNU_ADDRESSES, BEYOND_POSIX));
	skip_blanks(parser);
	return take_number(parser);
}

/* Leaves the address as ADDRESS_NONE if none comes next. */
static void parse_address(struct parser *parser, struct address *address)
{
	int c = skip_blanks(parser);

	refuse_value_at_next(parser);
	if (c == '/' || c == '\\') {
		parse_pattern_address(parser, address);
	} else if (take_if(parser, '$')) {
		address->kind = ADDRESS_LAST;
	} else if (is_digit(c)) {
		address->line = take_number(parser);
		if (skip_blanks(parser) == '~' && allows_extensions(parser))
			address->step = take_step(parser);
		address->kind =
			ENABLE_FEATURE_SED_GNU_ADDRESSES && address->step ? ADDRESS_STEP : ADDRESS_LINE;
	} else if ((c == '+' || c == '~') && allows_extensions(parser)) {
		address->step = take_step(parser);
		address->kind = c == '+' ? ADDRESS_COUNT : ADDRESS_MULTIPLE;
	}
}

/* BSD's addr,+N, whose + comes next. From a line number it is a plain range of lines. */
static void parse_bsd_count(struct parser *parser, struct command *command)
{
	take(parser);
	if (!is_digit(peek(parser)))
		fail_at_next(parser, "no number after +");
	uint64_t count = take_number(parser);

	if (command->first.kind == ADDRESS_LINE)
		command->last =
			(struct address){ .kind = ADDRESS_LINE, .line = command->first.line + count };
	else
		command->last = (struct address){ .kind = ADDRESS_COUNT, .step = count };
}

/* Line 0 is for 0,/regex/, whose range is open before the first line, and for 0r. */
static void check_line_zero(struct parser *parser, struct command *command)
{
	bool reads = command->last.kind == ADDRESS_NONE && peek(parser) == 'r';

	if ((!reads && command->last.kind != ADDRESS_PATTERN) || !allows_extensions(parser))
		fail_at_next(parser, "there is no line 0");
	if (!tolerates(parser) || reads)
		fail_if(parser, MISSING(FEATURE_SED_GNU_ADDRESSES, BEYOND_POSIX));
	command->is_immediate = reads;
	command->first.line = reads ? 1 : 0;
}

static ALWAYS_INLINE bool is_relative(const struct address *address)
{
	return address->kind == ADDRESS_COUNT || address->kind == ADDRESS_MULTIPLE;
}

void parse_addresses(struct parser *parser, struct command *command)
{
	parse_address(parser, &command->first);
	if (HAS_GNU_RANGES && is_relative(&command->first))
		fail(parser, "+N or ~N cannot be the first address");
	if (skip_blanks(parser) == ',' && command->first.kind != ADDRESS_NONE) {
		take(parser);
		if (has(&parser->settings, BSD_RULES) && skip_blanks(parser) == '+')
			parse_bsd_count(parser, command);
		else
			parse_address(parser, &command->last);
		if (command->last.kind == ADDRESS_NONE)
			fail_at_next(parser, "no address after ,");
		skip_blanks(parser);
	}
	if (command->first.kind == ADDRESS_LINE && !command->first.line)
		check_line_zero(parser, command);
	command->is_negated = take_if(parser, '!');
	/* In BSD a further ! changes nothing. */
	while (has(&parser->settings, BSD_RULES) && skip_blanks(parser) == '!')
		take(parser);
	if (skip_blanks(parser) == '!')
		fail_at_next(parser, "more than one !");
}
