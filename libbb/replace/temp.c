#include <errno.h>
#include <signal.h>
#include <sys/random.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/steps.h"

void catch_signal(int number, void (*handler)(int))
{
	if (signal(number, handler) == SIG_IGN)
		(void)signal(number, SIG_IGN);
}

void xblock_signals(sigset_t *saved, const char *path)
{
	sigset_t all;

	if (sigfillset(&all) || sigprocmask(SIG_BLOCK, &all, saved))
		die_cannot("replace", path);
}

void xrestore_signals(const sigset_t *saved, const char *path)
{
	if (sigprocmask(SIG_SETMASK, saved, NULL))
		die_cannot("finish", path);
}

/* Some versions of uClibc lack it. Opening then fails as on an old kernel, and a name is made. */
#ifndef O_TMPFILE
#define O_TMPFILE O_DIRECTORY
#endif

enum { STATUS_BASE_OF_SIGNALS = 128 };

static ALWAYS_INLINE mode_t first_mode(const struct temp_file *temp)
{
	enum { OWNER_ONLY = 0600 };

	return ENABLE_FEATURE_REPLACE_CREATE && temp->mode ? temp->mode : OWNER_ONLY;
}

/* Global, for the signal handler. */
static struct temp_file *volatile named_files;

/* The pointer in that list to a file that has a name. */
static struct temp_file *volatile *link_to(const struct temp_file *temp)
{
	struct temp_file *volatile *link = &named_files;

	while (*link != temp)
		link = &(*link)->next;
	return link;
}

/* In a sticky directory, a file that we have given to another user has to be taken back first. */
static bool remove_name(const struct temp_file *temp)
{
	return !unlink(temp->path) || errno == ENOENT ||
	       (errno == EPERM && temp->fd >= 0 && !lchown(temp->path, geteuid(), -1) &&
	        !unlink(temp->path));
}

void remove_temp_files(void)
{
	for (const struct temp_file *temp = named_files; temp; temp = temp->next)
		remove_name(temp);
}

/* The kernel drops every signal that process 1 has no handler for, even one that it sends itself. */
static bool is_init(void)
{
	return getpid() == 1;
}

static void remove_and_resignal(int number)
{
	remove_temp_files();
	(void)signal(number, SIG_DFL);
	(void)kill(getpid(), number);
	if (is_init())
		_exit(STATUS_BASE_OF_SIGNALS + number);
}

static void catch_fatal_signals(void)
{
	static const char survivable[] = { SIGCHLD, SIGCONT, SIGTSTP,  SIGTTIN, SIGTTOU,
		                           SIGURG,  SIGXFSZ, SIGWINCH, '\0' };
	static bool is_done;

	for (int number = 1; number < NSIG && !is_done; number++)
		if (!is_one_of(number, survivable))
			catch_signal(number, remove_and_resignal);
	is_done = true;
}

void end_on_signals_as_init(void)
{
	if (is_init())
		catch_fatal_signals();
}

/* How a name comes to be. Neither way follows or replaces a name that someone else put there. */
static bool make_name(struct temp_file *temp, const char *existing, int link_flags)
{
	if (existing)
		return !linkat(*existing ? AT_FDCWD : temp->fd, existing, AT_FDCWD, temp->path, link_flags);
	temp->fd = open_file(temp->path, O_RDWR | O_CREAT | O_EXCL, first_mode(temp));
	return temp->fd >= 0;
}

/* The name does not hold the file's own, which may already be as long as a name can be. */
static bool make_unique_name(struct temp_file *temp, const char *existing, int link_flags)
{
	enum { MOST_TRIES = 100 };
	int directory_len = (int)(base_name(temp->sibling) - temp->sibling);

	for (unsigned try = 0; try < MOST_TRIES; try++) {
		unsigned number = getpid() * MOST_TRIES + try;

		/* Early in a boot there is no randomness yet, and the number stays as it is. */
		(void)!getrandom(&number, sizeof(number), GRND_NONBLOCK);
		temp->path = xformat("%.*s.sedbox%08x", directory_len, temp->sibling, number);
		temp->next = named_files;
		named_files = temp;
		if (make_name(temp, existing, link_flags))
			return true;
		/* A server may have made the name, and then failed to say so. */
		int error = errno;

		temp_forget(temp, error != EEXIST);
		errno = error;
		if (error != EEXIST && !release_held_resources())
			break;
	}
	return false;
}

/* Not on UBIFS: from Linux 4.9 until 6.11, it can lose or reject such a file once that is linked. */
static int create_nameless(const char *sibling, mode_t mode)
{
	enum { UBIFS = 0x24051905 };
	char *directory = path_beside(sibling, ".");
	struct statfs system;
	int fd = -1;

	if (statfs(directory, &system) || system.f_type != UBIFS)
		fd = open_file(directory, O_RDWR | O_TMPFILE, mode);
	release(directory);
	return fd;
}

bool temp_create(struct temp_file *temp, const char *sibling, bool needs_name)
{
	temp->fd = needs_name ? -1 : create_nameless(sibling, first_mode(temp));
	temp->sibling = sibling;
	temp->path = NULL;
	if (temp->fd < 0 || is_init())
		catch_fatal_signals();
	return temp->fd >= 0 || make_unique_name(temp, NULL, 0);
}

bool temp_link(struct temp_file *temp, const char *sibling, const char *existing)
{
	*temp = (struct temp_file){ .fd = -1, .sibling = sibling };
	return make_unique_name(temp, existing, 0);
}

bool temp_give_name(struct temp_file *temp)
{
	if (temp->path || make_unique_name(temp, "", AT_EMPTY_PATH))
		return true;
	char *in_proc = xformat("/proc/self/fd/%u", (unsigned)temp->fd);
	bool is_named = make_unique_name(temp, in_proc, AT_SYMLINK_FOLLOW);

	release(in_proc);
	return is_named;
}

bool temp_forget(struct temp_file *temp, bool remove)
{
	char *path = temp->path;

	if (!path)
		return true;
	bool is_done = !remove || remove_name(temp);
	int error = errno;

	*link_to(temp) = temp->next;
	temp->path = NULL;
	release(path);
	errno = error;
	return is_done;
}

void temp_move(struct temp_file *to, struct temp_file *from)
{
	*to = *from;
	if (!from->path)
		return;
	catch_fatal_signals();
	*link_to(from) = to;
	from->path = NULL;
}

void die_keeping(struct temp_file *temp, const char *path)
{
	*link_to(temp) = temp->next;
	die(STATUS_IO, "cannot write %s: %m; its new text is in %s", path, temp->path);
}
