#include "libbb/regex/syntax/context.h"

enum side side_of(const struct match_mode *mode, int code)
{
	bool words_built = ENABLE_FEATURE_REGEX_GNU || ENABLE_FEATURE_REGEX_WORD_BRACKETS ||
	                   ENABLE_FEATURE_REGEX_DIALECTS;

	if (ENABLE_FEATURE_REGEX_MODES && code == mode->line_break)
		return SIDE_LINE_BREAK;
	if (words_built && mode->sees_words && is_word_char(code, mode->utf8))
		return SIDE_WORD;
	return SIDE_OTHER;
}
