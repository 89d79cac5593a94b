/* The main of each of sedbox's applets in BusyBox. It is compiled as one of BusyBox's own files. */
#include "scripts/busybox/entry.h"

/* BusyBox's. Unlike argv[0], it is right under any name that BusyBox was called by. */
extern const char *applet_name;

__attribute__((visibility("default"))) int sedbox_main(int argc, char **argv);

int sedbox_main(int argc, char **argv)
{
	enum { STATUS_NOT_FOUND = 127 };

	(void)argc;
	sedbox_run(applet_name, argv);
	return STATUS_NOT_FOUND;
}

/* BusyBox's own rows name these. Its egrep and fgrep go to grep_main too. */
#ifdef SEDBOX_REPLACES_SED
__attribute__((visibility("default"), alias("sedbox_main"))) int sed_main(int argc, char **argv);
#endif
#ifdef SEDBOX_REPLACES_GREP
__attribute__((visibility("default"), alias("sedbox_main"))) int grep_main(int argc, char **argv);
#endif
