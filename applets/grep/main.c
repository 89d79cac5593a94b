/*
 * grep, as POSIX.1-2017 defines it, with the options of GNU grep 3.8. docs/differences.md lists
 * what BUSYBOX_DIALECT changes.
 */
#include <unistd.h>

#include "applets/applets.h"
#include "applets/grep/grep.h"
#include "applets/grep/usage.h"
#include "libbb/process/message.h"

static int run_grep(char **argv, int syntax)
{
	/* Static, because what it owns is left to the exit. */
	static struct grep grep;

	fatal_status = STATUS_TROUBLE;
	if (argv[1] && same_string(argv[1], "--help"))
		show_help();
	read_grep_arguments(&grep, argv, syntax);
	if (fstat(STDOUT_FILENO, &grep.output))
		grep.output = (struct stat){ 0 };
	grep.reader.survives_errors = true;
	grep.reader.splits_at_nul =
		grep.delimiter && (in_busybox_dialect() || grep.binary_files != BINARY_AS_TEXT);
	if (grep.names == NAMES_IF_SEVERAL && grep.files[0] && grep.files[1])
		grep.names = NAMES_ALWAYS;
	if (!grep.files[0])
		search_operand(&grep, NULL);
	for (char **file = grep.files; *file && !grep_is_done(&grep); file++)
		search_operand(&grep, *file);
	if (grep.has_failed && !grep_is_done(&grep))
		return STATUS_TROUBLE;
	return grep.has_selected ? STATUS_SELECTED : STATUS_NONE_SELECTED;
}

int grep_main(char **argv)
{
	return run_grep(argv, 0);
}

int egrep_main(char **argv)
{
	return run_grep(argv, 'E');
}

int fgrep_main(char **argv)
{
	return run_grep(argv, 'F');
}
