/* Any bytes as a script, in any dialect; and what parses, through s2p's translator. */
#include "applets/s2p/s2p.h"
#include "applets/sed/arguments.h"
#include "testsuite/fuzz/support.h"

void fuzz_case(unsigned choices, struct text first, struct text second)
{
	enum dialect_name dialect = choices % 4;
	struct translator translator = { 0 };
	struct script *script = &translator.script;

	start_dialect(dialect, &translator.settings);
	if (dialect == DIALECT_GNU)
		translator.settings.traits |= choices << 1 & (EXTENDED | POSIX_RULES | NO_EXTENSIONS);
	if (dialect != DIALECT_PSED && choices & 4)
		translator.settings.traits |= EXTENDED;
	if (dialect == DIALECT_GNU && choices & 8)
		translator.settings.traits |= PERL_REGEXES;
	script_add_expression(script, xformat("%.*s", (int)first.len, first.data));
	if (second.len)
		script_add_expression(script, xformat("%.*s", (int)second.len, second.data));
	parse_script(&translator.program, script, &translator.settings);
	translator.setup.uses = translator.cycle.uses = &translator.uses;
	if (dialect == DIALECT_PSED)
		translate_commands(&translator);
}
