/* The dispatcher: run the applet that argv[0] names, or else the first argument. */
#include "applets/applets.h"
#include "applets/grep/usage.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/text/utf8.h"

// clang-format off
#define BOX_USAGE \
	"sedbox " SEDBOX_VERSION "\n" \
	"Usage: sedbox APPLET [ARGUMENT]...\n" \
	"       sedbox --list\n" \
	IF_FEATURE_INSTALLER( \
	"       sedbox --install [-s] DIR\n") \
	IF_FEATURE_VERBOSE_USAGE( \
	"\nA link to sedbox that has an applet's name runs that applet.\n") \
	"\nApplets:\n"
// clang-format on

static noreturn void list_applets(const char *heading, const char *indent)
{
	for (size_t i = 0; i < applet_count; i++)
		heading = xformat("%s%s%s\n", heading, indent, applets[i].name);
	print_and_finish(heading);
}

static int install(char **argv)
{
	if (!ENABLE_FEATURE_INSTALLER)
		refuse_option(argv[1], NOT_BUILT_IN(FEATURE_INSTALLER));
	bool symbolic = argv[2] && same_string(argv[2], "-s");
	char **operands = symbolic ? argv + 3 : argv + 2;

	if (!operands[0] || operands[1])
		die(STATUS_USAGE, "--install needs one directory");
	return install_applets(operands[0], symbolic, argv[0]);
}

static int run_box(char **argv)
{
	enum { STATUS_NOT_FOUND = 127 };

	if (!argv[1] || same_string(argv[1], "--help") || same_string(argv[1], "--version"))
		list_applets(BOX_USAGE, "  ");
	if (same_string(argv[1], "--list"))
		list_applets("", "");
	if (same_string(argv[1], "--install"))
		return install(argv);
	struct text own_name = text_of(base_name(argv[0]));

	complain("%s: no such applet; try --help",
	         text_take(&own_name, "sedbox") ? argv[1] : own_name.data);
	return STATUS_NOT_FOUND;
}

static bool is_grep(const struct applet *applet)
{
	return ENABLE_GREP &&
	       (applet->main == grep_main || applet->main == egrep_main || applet->main == fgrep_main);
}

static noreturn void run_applet(const struct applet *applet, char **argv)
{
	applet_name = applet->name;
	applet_usage = applet->usage;
	/* grep has a status of its own for a failed write, and so answers --help itself. */
	if (argv[1] && same_string(argv[1], "--help") && !is_grep(applet))
		show_help();
	utf8_init();
	finish(applet->main(argv));
}

static bool is_gnu_name(const struct applet *applet, const char *name)
{
	struct text rest = text_of(name);

	if (!ENABLE_FEATURE_GNU_NAMES || !applet->has_gnu_names)
		return false;
	if (text_take(&rest, applet->name))
		return same_string(rest.data, "-gnu");
	return *name == 'g' && same_string(name + 1, applet->name);
}

int main(int argc, char **argv)
{
	applet_name = "sedbox";
	if (argc < 1)
		return STATUS_USAGE;
	environment = argv + argc + 1;
	for (char **word = argv; word <= argv + 1 && *word; word++) {
		const char *name = base_name(*word);

		for (size_t i = 0; i < applet_count; i++) {
			has_gnu_name = is_gnu_name(&applets[i], name);
			if (has_gnu_name || same_string(name, applets[i].name))
				run_applet(&applets[i], word);
		}
	}
	finish(run_box(argv));
}
