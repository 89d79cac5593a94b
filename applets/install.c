/* sedbox --install: a link for each applet, and never in place of another program. */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "applets/applets.h"
#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

/* An early initramfs has no /proc, but there the binary is run by its full path. */
static char *own_path(const char *argv0)
{
	char *path = read_link("/proc/self/exe");

	if (!path && *argv0 != '/')
		die(STATUS_USAGE, "--install needs /proc or an absolute path");
	return path ? path : xfollow_links(argv0);
}

static bool leads_to(const char *name, const char *target)
{
	struct stat a, b;

	return !stat(name, &a) && !stat(target, &b) && same_file(&a, &b);
}

int install_applets(const char *directory, bool symbolic, const char *argv0)
{
	char *self = own_path(argv0);
	int status = STATUS_OK;

	for (size_t i = 0; i < applet_count; i++) {
		char *name = xformat("%s/%s", directory, applets[i].name);

		if (!leads_to(name, self) &&
		    (symbolic ? symlink(self, name) : linkat(AT_FDCWD, self, AT_FDCWD, name, 0))) {
			complain("cannot create %s: %m", name);
			status = STATUS_USAGE;
		}
		release(name);
	}
	release(self);
	return status;
}
