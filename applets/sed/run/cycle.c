/* The cycle: read a line, run the script, print. */
#include "applets/sed/fast/shortcuts.h"
#include "applets/sed/preview/preview.h"
#include "applets/sed/rules/rules.h"
#include "applets/sed/run/editor.h"
#include "applets/sed/run/run.h"
#include "libbb/process/message.h"

static void prepare(struct editor *ed)
{
	static char *standard_input_only[] = { "-", NULL };

	if (!*ed->settings.files) {
		if (has(&ed->settings, IN_PLACE))
			die(STATUS_IO, "-i needs a file to edit");
		ed->settings.files = standard_input_only;
	}
	ed->delimiter = line_delimiter(&ed->settings);
	ed->reader.frugal = has(&ed->settings, UNBUFFERED) && !has(&ed->settings, BSD_RULES);
	ed->out.output = standard_output();
	space_clear(&ed->hold);
	/* All ranges start out waiting, but for those from line 0. */
	if (HAS_GNU_RANGES)
		reset_ranges(&ed->program);
	if (has(&ed->settings, OUTPUT))
		begin_output(ed);
	if (is_preview(ed))
		prepare_previews(ed);
	else if (ENABLE_FEATURE_SED_FILES)
		create_files(ed);
	if (ENABLE_FEATURE_SED_RULE_INDEX)
		start_rules(ed);
	shortcuts_start(ed);
	if (has(&ed->settings, DEBUG))
		debug_program(ed);
}

static HOT_INLINE bool start_cycle(struct editor *ed)
{
	shortcut_cycles(ed);
	if (!read_line(ed))
		return false;
	if (has(&ed->settings, DEBUG))
		debug_cycle_start(ed);
	return true;
}

/* False if it was the last. */
static HOT_INLINE bool end_cycle(struct editor *ed, enum flow flow)
{
	if (flow == QUIT_SILENTLY)
		return false;
	if (has(&ed->settings, DEBUG) && flow != QUIT)
		debug_cycle_end();
	if (flow != DISCARD && !has(&ed->settings, QUIET))
		print_pattern(ed, &ed->out);
	/* GNU sed's q ends its line even if the input did not. */
	if (flow == QUIT && !has(&ed->settings, TRADITIONAL))
		settle_stream(ed, &ed->out);
	if (has_appends(ed))
		flush_appends(ed);
	if (has(&ed->settings, UNBUFFERED))
		output_flush_all();
	return flow != QUIT;
}

int run_editor(struct editor *ed)
{
	enum flow flow;

	prepare(ed);
	while (start_cycle(ed)) {
		do
			flow = run_script(ed);
		while (flow == RESTART);
		if (!end_cycle(ed, flow))
			break;
	}
	close_input(ed);
	if (has(&ed->settings, OR_APPEND) && !has(&ed->settings, SEPARATE))
		finish_or_appends(ed);
	if (has(&ed->settings, IN_PLACE))
		end_in_place(ed);
	else if (has(&ed->settings, MUST_MATCH))
		report_misses(ed, NULL);
	if (ENABLE_FEATURE_SED_GNU_COMMANDS && ENABLE_FEATURE_SED_FILES)
		rewind_files(ed, true);
	int status =
		ENABLE_FEATURE_SED_GNU_COMMANDS && !ed->input_status ? ed->quit_status : ed->input_status;

	return has(&ed->settings, OUTPUT) ? end_output(ed, status) : status;
}
