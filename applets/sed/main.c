/*
 * sed, as POSIX.1-2024 and GNU sed 4.10 define it, and its three dialects. docs/differences.md lists
 * where it departs from them.
 */
#include "applets/applets.h"
#include "applets/sed/arguments.h"
#include "applets/sed/run/editor.h"
#include "applets/sed/usage.h"
#include "libbb/base/alloc.h"
#include "libbb/io/programs.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"

static int run_dialect(enum dialect_name dialect, char **argv)
{
	/* The script, the editor and all that they own are freed only by the exit. */
	struct script *script = xcalloc(1, sizeof(*script));
	struct editor *ed = xcalloc(1, sizeof(*ed));

	if (ENABLE_FEATURE_SED_EXEC_PROGRAM)
		end_on_signals_as_init();
	read_arguments(dialect, argv, &ed->settings, script);
	parse_script(&ed->program, script, &ed->settings);
	if (has(&ed->settings, LISTS_NEEDS))
		print_and_finish(list_needs());
	bool has_operands = *ed->settings.files;
	int status = keeps_output(&ed->settings) ? STATUS_OK : run_editor(ed);

	if (ENABLE_FEATURE_SED_EXEC_PROGRAM && ed->settings.program && !has_operands &&
	    !keeps_output(&ed->settings) && !ed->has_read)
		complain("warning: there was no input; a file to edit must come before --exec");
	if (ENABLE_FEATURE_SED_EXEC_PROGRAM && ed->settings.program && !status &&
	    !has(&ed->settings, DRY_RUN))
		become_program(ed->settings.program);
	return status;
}

int sed_main(char **argv)
{
	return run_dialect(DIALECT_GNU, argv);
}

int bsdsed_main(char **argv)
{
	return run_dialect(DIALECT_BSD, argv);
}

int psed_main(char **argv)
{
	return run_dialect(DIALECT_PSED, argv);
}

int plan9_sed_main(char **argv)
{
	return run_dialect(DIALECT_PLAN9, argv);
}
