/*
 * A trait is a departure from plain GNU sed. A dialect and the options both come down to a set of traits,
 * which the one parser and the one executor consult.
 */
#ifndef APPLETS_SED_TRAITS_H
#define APPLETS_SED_TRAITS_H

#include <stdint.h>

#include "applets/sed/option_table.h"

typedef uint64_t trait_set;

#define TRAIT(bit) ((trait_set)1 << (bit))

/* Options that change how the script is read and run. */
#define QUIET TRAIT(0)
#define EXTENDED TRAIT(1)
#define SEPARATE TRAIT(2)
#define IN_PLACE TRAIT(3)
#define FOLLOW_SYMLINKS TRAIT(4)
#define NULL_DATA TRAIT(5)
#define UNBUFFERED TRAIT(6)
#define SANDBOX TRAIT(7)
#define DEBUG TRAIT(8)
#define TEXT_MODE TRAIT(9)
#define LATE_FILES TRAIT(10) /* a w file is created when first written */
#define ALL_GLOBAL TRAIT(11) /* every s has the g flag */

/* POSIX where GNU contradicts it: a last N does not print, and [\t] is two characters. */
#define POSIX_RULES TRAIT(12)
#define NO_EXTENSIONS TRAIT(13)

/* Every dialect but GNU's: few escapes, no s///2g, and an escaped delimiter is literal. */
#define TRADITIONAL TRAIT(14)
#define BSD_RULES TRAIT(15)
#define PSED_RULES TRAIT(16)
#define PLAN9_RULES TRAIT(17)

/* Options of -i and --output. */
#define NO_SYNC TRAIT(18)
#define KEEP_UNCHANGED TRAIT(19)
#define MUST_CHANGE TRAIT(20)
#define DRY_RUN TRAIT(21)
#define COPY TRAIT(22) /* the new text is written back into the file */

/* Beside all of GNU's features, what BusyBox tolerates and musl's escapes. */
#define BUSYBOX_RULES TRAIT(23)

/* Further options, each named after its own. */
#define MUST_MATCH TRAIT(24)
#define LISTS_NEEDS TRAIT(25)
#define OUTPUT TRAIT(26)
#define OR_APPEND TRAIT(27)
#define PERL_REGEXES TRAIT(28)
#define NO_CLOBBER TRAIT(29)

/* No option sets this one. It is there while the index of the rules is in use (rules/rules.h). */
#define INDEXED TRAIT(30)

/* These act only when a file is opened or closed, or on what ends a line. */
#define FILE_TRAITS                                                                                  \
	(SEPARATE | NULL_DATA | LATE_FILES | IN_PLACE | FOLLOW_SYMLINKS | NO_SYNC | KEEP_UNCHANGED | \
	 MUST_CHANGE | MUST_MATCH | DRY_RUN | COPY | OUTPUT | NO_CLOBBER)

#define PSED_BUILT (ENABLE_PSED || ENABLE_S2P)
#define DIALECTS_BUILT (ENABLE_BSDSED || PSED_BUILT || ENABLE_PLAN9_SED)
#define NOT_GNU (TRADITIONAL | POSIX_RULES | NO_EXTENSIONS)

/*
 * A row has the dialect, whether its traits are built, its short options, its traits, and where l folds.
 * GNU's dialect keeps BUSYBOX_RULES only if in_busybox_dialect().
 */
// clang-format off
#define SED_DIALECT_TABLE(DIALECT) \
	DIALECT(DIALECT_GNU,   ENABLE_BUSYBOX_DIALECT, SED_SHORT_OPTIONS, BUSYBOX_RULES,         70) \
	DIALECT(DIALECT_PSED,  PSED_BUILT,             "ane:f:",          NOT_GNU | PSED_RULES,  70) \
	DIALECT(DIALECT_BSD,   ENABLE_BSDSED,          "Eralune:f:i:I:",  NOT_GNU | BSD_RULES,   60) \
	DIALECT(DIALECT_PLAN9, ENABLE_PLAN9_SED,       "ngue:f:",         NOT_GNU | PLAN9_RULES, 74)
// clang-format on

/* The BusyBox dialect has the extensions that BusyBox has, also without the symbols of GNU's. */
#define HAS_GNU_RANGES \
	(ENABLE_FEATURE_SED_GNU_ADDRESSES || ENABLE_BUSYBOX_DIALECT) /* 0,/regex/ and addr,+N */
#define KNOWS_STREAM_NAMES \
	(ENABLE_FEATURE_SED_GNU_COMMANDS || ENABLE_BUSYBOX_DIALECT) /* such as /dev/stdout */

/* What POSIXLY_CORRECT sets. */
#define ENVIRONMENT_TRAITS (ENABLE_FEATURE_SED_GNU_OPTIONS ? POSIX_RULES : 0)

/* For each kind of need in the option table: does this build accept such an option? */
#define IS_BUILT_ALWAYS 1
#define IS_BUILT_WITH(symbol) ENABLE_##symbol
#define IS_BUILT_IN_THIS_BUILD(symbol) ENABLE_##symbol
#define IS_BUILT_IN_GNU_WITH(symbol) (ENABLE_##symbol || DIALECTS_BUILT)

#define OR_TRAITS_IF(condition, traits) | ((condition) ? (traits) : 0)
#define OR_SHORT_TRAITS(key, letter, traits, need) OR_TRAITS_IF(IS_BUILT_##need, traits)
#define OR_OPTION_TRAITS(key, letter, name, traits, need) \
	OR_TRAITS_IF((ENABLE_FEATURE_LONG_OPTIONS || HAS_LETTER(letter)) && IS_BUILT_##need, traits)
#define OR_DIALECT_TRAITS(dialect, is_built, options, traits, width) OR_TRAITS_IF(is_built, traits)

/* The traits that some option or dialect of this build can set. */
#define TRAITS_BUILT                                                                               \
	(ENVIRONMENT_TRAITS OR_TRAITS_IF(ENABLE_FEATURE_SED_RULE_INDEX, INDEXED) SED_OPTION_TABLE( \
		OR_OPTION_TRAITS, OR_SHORT_TRAITS, ) SED_DIALECT_TABLE(OR_DIALECT_TRAITS))

#endif
