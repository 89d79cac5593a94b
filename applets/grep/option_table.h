/* The options of grep, one to a row. */
#ifndef APPLETS_GREP_OPTION_TABLE_H
#define APPLETS_GREP_OPTION_TABLE_H

#include "libbb/process/options.h"

/* The keys of the options that have no letter. */
#define KEY_HELP "?"
#define KEY_NO_IGNORE_CASE "~"
#define KEY_BINARY_FILES "&"
#define KEY_COLOR "*"
#define KEY_LABEL "@"
#define KEY_LINE_BUFFERED "$"
#define KEY_SEPARATOR "|"
#define KEY_NO_SEPARATOR "_"
#define KEY_INCLUDE "+"
#define KEY_EXCLUDE "!"
#define KEY_EXCLUDE_FROM "<"
#define KEY_EXCLUDE_DIR "/"

#define DIGITS "0123456789" /* of -NUM */

/*
 * A row has the key, the short and the long spelling as options.h has them, a group and a pace. The
 * groups but BASIC need FEATURE_GREP_GNU_OPTIONS, _LAYOUT and _FILE_CHOICE. The pace is SKIPS if a line
 * that does not match is only counted under the option, or if search.c heeds it. VISITS is always right.
 * A new option goes after a last LATER, which keeps the abbreviations of the earlier ones.
 */
// clang-format off
#define GREP_OPTION_TABLE(OPTION, SHORT, ALIAS, LATER) \
	OPTION("E",                "E",   "extended-regexp",       BASIC,       SKIPS) \
	OPTION("F",                "F",   "fixed-strings",         BASIC,       SKIPS) \
	OPTION("e",                "e:",  "regexp=",               BASIC,       SKIPS) \
	OPTION("f",                "f:",  "file=",                 BASIC,       SKIPS) \
	OPTION("i",                "i",   "ignore-case",           BASIC,       SKIPS) \
	OPTION("v",                "v",   "invert-match",          BASIC,       SKIPS) \
	OPTION("w",                "w",   "word-regexp",           BASIC,       SKIPS) \
	OPTION("x",                "x",   "line-regexp",           BASIC,       SKIPS) \
	OPTION("c",                "c",   "count",                 BASIC,       SKIPS) \
	OPTION("o",                "o",   "only-matching",         BASIC,       SKIPS) \
	OPTION("q",                "q",   "quiet",                 BASIC,       SKIPS) \
	ALIAS("q",                        "silent") \
	OPTION("l",                "l",   "files-with-matches",    BASIC,       SKIPS) \
	OPTION("L",                "L",   "files-without-match",   BASIC,       SKIPS) \
	OPTION("n",                "n",   "line-number",           BASIC,       SKIPS) \
	OPTION("H",                "H",   "with-filename",         BASIC,       SKIPS) \
	OPTION("h",                "h",   "no-filename",           BASIC,       SKIPS) \
	OPTION("A",                "A:",  "after-context=",        BASIC,       SKIPS) \
	OPTION("B",                "B:",  "before-context=",       BASIC,       SKIPS) \
	OPTION("C",                "C:",  "context=",              BASIC,       SKIPS) \
	OPTION("m",                "m:",  "max-count=",            BASIC,       SKIPS) \
	OPTION("r",                "r",   "recursive",             BASIC,       SKIPS) \
	OPTION("s",                "s",   "no-messages",           BASIC,       SKIPS) \
	OPTION("a",                "a",   "text",                  BASIC,       SKIPS) \
	OPTION(KEY_HELP,           "",    "help",                  BASIC,       VISITS) \
	/* Among the later options, --null would be taken for short for --null-data. */ \
	OPTION("z",                "z",   "null-data",             BASIC,       SKIPS) \
	ALIAS("z",                        "nu") \
	ALIAS("z",                        "nul") \
	OPTION("Z",                "Z",   "null",                  LAYOUT,      SKIPS) \
	LATER \
	OPTION("G",                "G",   "basic-regexp",          GNU,         SKIPS) \
	ALIAS("F",                        "fixed-regexp") \
	OPTION("P",                "P",   "perl-regexp",           BASIC,       SKIPS) \
	SHORT("y",                 "y",   "",                      GNU,         SKIPS) \
	SHORT("I",                 "I",   "",                      GNU,         SKIPS) \
	SHORT(DIGITS,              DIGITS, "",                     GNU,         SKIPS) \
	OPTION(KEY_NO_IGNORE_CASE, "",    "no-ignore-case",        GNU,         SKIPS) \
	OPTION("U",                "U",   "binary",                GNU,         SKIPS) \
	OPTION(KEY_BINARY_FILES,   "",    "binary-files=",         GNU,         SKIPS) \
	OPTION("u",                "u",   "unix-byte-offsets",     GNU,         SKIPS) \
	OPTION("V",                "V",   "version",               GNU,         VISITS) \
	OPTION(KEY_COLOR,          "",    "color?",                BASIC,       SKIPS) \
	ALIAS(KEY_COLOR,                  "colour?") \
	OPTION("b",                "b",   "byte-offset",           LAYOUT,      SKIPS) \
	OPTION("T",                "T",   "initial-tab",           LAYOUT,      SKIPS) \
	OPTION(KEY_LABEL,          "",    "label=",                LAYOUT,      SKIPS) \
	OPTION(KEY_LINE_BUFFERED,  "",    "line-buffered",         LAYOUT,      SKIPS) \
	OPTION(KEY_SEPARATOR,      "",    "group-separator=",      LAYOUT,      SKIPS) \
	OPTION(KEY_NO_SEPARATOR,   "",    "no-group-separator",    LAYOUT,      SKIPS) \
	OPTION("R",                "R",   "dereference-recursive", BASIC,       SKIPS) \
	OPTION("d",                "d:",  "directories=",          FILE_CHOICE, SKIPS) \
	OPTION("D",                "D:",  "devices=",              FILE_CHOICE, SKIPS) \
	OPTION(KEY_INCLUDE,        "",    "include=",              FILE_CHOICE, SKIPS) \
	OPTION(KEY_EXCLUDE,        "",    "exclude=",              FILE_CHOICE, SKIPS) \
	OPTION(KEY_EXCLUDE_FROM,   "",    "exclude-from=",         FILE_CHOICE, SKIPS) \
	OPTION(KEY_EXCLUDE_DIR,    "",    "exclude-dir=",          FILE_CHOICE, SKIPS)

/* The long options that BusyBox's grep has. */
#define BUSYBOX_LONG_OPTIONS "q" "quiet\0" KEY_COLOR "color?\0" KEY_HELP "help\0"
// clang-format on

#define NOTHING_OF(...)
#define SHORT_OF(key, letter, ...) letter
#define SHORT_OPTIONS GREP_OPTION_TABLE(SHORT_OF, SHORT_OF, NOTHING_OF, )

#define ALIAS_OF(key, name) key name "\0"
#define LONG_OF(key, letter, name, ...) ALIAS_OF(key, name)
#define LONG_OPTIONS GREP_OPTION_TABLE(LONG_OF, NOTHING_OF, ALIAS_OF, LATER_OPTIONS)

/* Each group and pace keeps the argument that is its own, and so picks its keys out of the table. */
#define PICK_BASIC(gnu, layout, file_choice)
#define PICK_GNU(gnu, layout, file_choice) gnu
#define PICK_LAYOUT(gnu, layout, file_choice) layout
#define PICK_FILE_CHOICE(gnu, layout, file_choice) file_choice
#define PICK_SKIPS(skips) skips
#define PICK_VISITS(skips)

#define GNU_KEY_OF(key, letter, name, group, pace) PICK_##group(key, , )
#define LAYOUT_KEY_OF(key, letter, name, group, pace) PICK_##group(, key, )
#define FILE_CHOICE_KEY_OF(key, letter, name, group, pace) PICK_##group(, , key)
#define SKIPPING_KEY_OF(key, letter, name, group, pace) PICK_##pace(key)

#define GNU_KEYS GREP_OPTION_TABLE(GNU_KEY_OF, GNU_KEY_OF, NOTHING_OF, )
#define LAYOUT_KEYS GREP_OPTION_TABLE(LAYOUT_KEY_OF, LAYOUT_KEY_OF, NOTHING_OF, )
#define FILE_CHOICE_KEYS GREP_OPTION_TABLE(FILE_CHOICE_KEY_OF, FILE_CHOICE_KEY_OF, NOTHING_OF, )
#define SKIPPING_KEYS GREP_OPTION_TABLE(SKIPPING_KEY_OF, SKIPPING_KEY_OF, NOTHING_OF, )

#endif
