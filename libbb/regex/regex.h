/*
 * The regex wrapper: POSIX matching over text, by the built-in engine or by libc's regcomp, as
 * Kconfig chooses. A compiled regex lives until regex_free, or else until the program ends.
 */
#ifndef LIBBB_REGEX_REGEX_H
#define LIBBB_REGEX_REGEX_H

#include "libbb/regex/source.h"

struct regex;
struct tree;

/* Borrows the pattern and the operators of the source for as long as the regex lives. */
struct regex *regex_compile(const struct regex_source *source);

/*
 * Release a regex and all that its searches have built; NULL is allowed. Select FEATURE_REGEX_FREE for
 * this. Without that symbol, or with libc's back end, the regex stays.
 */
void regex_free(struct regex *regex);

/*
 * With FEATURE_REGCOMP, the caller may leave regex_compile or a search by longjmp, from the refuse of the
 * source or from escape_from_limit (fatal.h). It must then call this, which releases a regex that was half
 * compiled.
 */
void regex_recover(void);

/* What is wrong with the syntax of the source, or NULL. Its refuse is not called. */
const char *regex_fault(struct regex_source source);

unsigned regex_group_count(const struct regex *regex);

/*
 * Find the leftmost, longest match in padded text that starts at or after from, a character
 * boundary. What precedes from is context. Fills count spans, the match and then its groups: ask
 * for no more than is needed, and for 0 if yes or no will do. Dies if back-references run away.
 *
 * With REGEX_PERL it is the first match in Perl's order, and \K may leave the start of it out of its span.
 */
bool regex_search(struct regex *regex, struct text text, size_t from, struct span *spans, unsigned count);

/*
 * After an empty match of a regex with REGEX_PERL: find the first match that starts just where that one
 * ended, and takes text. With \K its span may be empty all the same. Dies at the limit on steps.
 */
bool regex_search_again(struct regex *regex, struct text text, size_t at, struct span *spans,
                        unsigned count);

/*
 * An offset in a block of lines such that no line whose delimiter comes before it can match. The
 * byte before the block must be a delimiter, and the delimiter the same in every call. Returns 0
 * where there is no quick way to tell.
 */
size_t regex_rule_out_lines(struct regex *regex, struct text lines, char delimiter);

/*
 * How much of a string a search must see to judge every match that starts at or before an offset in it.
 * This spares a caller from measuring a long string. It needs the built-in engine, and a regex without
 * REGEX_PERL.
 */
size_t regex_reach(const struct regex *regex, const char *string, size_t at);

/* False only if no match after the start of the text can be empty. */
bool regex_may_be_empty(const struct regex *regex);

/* Can a match take text before the start of its span? */
bool regex_has_marks(const struct regex *regex);

/*
 * Could the first match at a position be empty, although a match that takes text starts there too? If in
 * doubt, the answer is true.
 */
bool regex_may_prefer_empty(const struct regex *regex);

/* Does the regex contain \K? */
bool regex_has_keep(const struct regex *regex);

/* Could regex_search die, at the limit on steps? */
bool regex_may_run_away(const struct regex *regex);

/* Could REGEX_VALID_ONLY change what the regex matches? If in doubt, the answer is true. */
bool regex_may_match_stray_bytes(const struct regex *regex);

/* The syntax tree (regex/syntax/tree.h) of a regex with REGEX_KEEP_TREE, for a translator. */
const struct tree *regex_tree(const struct regex *regex);

#endif
