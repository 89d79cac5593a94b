/* The dispatcher: run the applet that argv[0] names, or else the first argument. */
#include "applets/applets.h"
#include "applets/dispatch.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"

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

int main(int argc, char **argv)
{
	applet_name = "sedbox";
	if (argc < 1)
		return STATUS_USAGE;
	environment = argv + argc + 1;
	for (char **word = argv; word <= argv + 1 && *word; word++)
		run_if_applet(base_name(*word), word);
	finish(run_box(argv));
}
