/* Finding an applet by name and running it, for the one file of a build that is its entry point. */
#ifndef APPLETS_DISPATCH_H
#define APPLETS_DISPATCH_H

#include "applets/applets.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/text/utf8.h"

static noreturn void run_applet(const struct applet *applet, char **argv)
{
	if (ENABLE_FEATURE_VERBOSE_USAGE)
		applet_help = applet->help;
	applet_name = applet->name;
	applet_usage = applet->usage;
	if (!applet->handles_help && argv[1] && same_string(argv[1], "--help"))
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

/* Returns only if no applet has that name. */
static ALWAYS_INLINE void run_if_applet(const char *name, char **argv)
{
	for (size_t i = 0; i < applet_count; i++) {
		is_call_for_gnu = is_gnu_name(&applets[i], name);
		if (is_call_for_gnu || same_string(name, applets[i].name))
			run_applet(&applets[i], argv);
	}
}

#endif
