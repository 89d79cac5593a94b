/*
 * System calls without the rest of what musl's functions do: serving threads, old kernels and
 * O_PATH descriptors, and converting between 32-bit and 64-bit time. unsupported.h refuses what they
 * cannot do.
 */
#include "libbb/kernel/target.h"

#if OWN_CALLS_32

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

/* On MIPS, ids had 32 bits from the start. */
#ifndef SYS_fchown32
#define SYS_fchown32 SYS_fchown
#define SYS_lchown32 SYS_lchown
#define SYS_geteuid32 SYS_geteuid
#endif

enum { KERNEL_SIGSET_SIZE = _NSIG / 8, MMAP2_UNIT = 4096 };

/* A 64-bit argument takes two places, of which the first is even, in the order that they have in memory. */
#define LOW_HALF(offset) (long)(offset)
#define HIGH_HALF(offset) (long)((offset) >> 32)
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define HALVES(offset) HIGH_HALF(offset), LOW_HALF(offset)
#else
#define HALVES(offset) LOW_HALF(offset), HIGH_HALF(offset)
#endif
#define PADDING 0

/* Each row is the function's head, the kernel's name for the call, and its arguments. */
#define SYSTEM_CALL(type, head, name, ...)                       \
	type head                                                \
	{                                                        \
		return (type)syscall(SYS_##name, ##__VA_ARGS__); \
	}

/* The same for a function whose third argument is optional, and fills a register. */
#define VARIADIC_CALL(function, first_type, name, second_mask)                    \
	int function(first_type first, int second, ...)                           \
	{                                                                         \
		va_list rest;                                                     \
		va_start(rest, second);                                           \
		long third = va_arg(rest, long);                                  \
		va_end(rest);                                                     \
		return syscall(SYS_##name, first, second | (second_mask), third); \
	}

// clang-format off
VARIADIC_CALL(fcntl, int, fcntl64, 0)
VARIADIC_CALL(ioctl, int, ioctl, 0)
VARIADIC_CALL(open, const char *, open, O_LARGEFILE)

SYSTEM_CALL(int, access(const char *path, int mode), access, path, mode)
SYSTEM_CALL(int, close(int fd), close, fd)
SYSTEM_CALL(int, dup2(int from, int to), dup2, from, to)
SYSTEM_CALL(int, execve(const char *path, char *const *words, char *const *variables), execve,
            path, words, variables)
SYSTEM_CALL(int, fallocate(int fd, int mode, off_t start, off_t size), fallocate,
            fd, mode, HALVES(start), HALVES(size))
SYSTEM_CALL(int, fchmod(int fd, mode_t mode), fchmod, fd, mode)
SYSTEM_CALL(int, fchown(int fd, uid_t user, gid_t group), fchown32, fd, user, group)
SYSTEM_CALL(ssize_t, fgetxattr(int fd, const char *name, void *into, size_t size), fgetxattr,
            fd, name, into, size)
SYSTEM_CALL(ssize_t, flistxattr(int fd, char *into, size_t size), flistxattr, fd, into, size)
SYSTEM_CALL(int, fremovexattr(int fd, const char *name), fremovexattr, fd, name)
SYSTEM_CALL(int, fsetxattr(int fd, const char *name, const void *from, size_t size, int flags),
            fsetxattr, fd, name, from, size, flags)
SYSTEM_CALL(int, fstatfs(int fd, struct statfs *into), fstatfs64, fd, sizeof(*into), into)
SYSTEM_CALL(int, fsync(int fd), fsync, fd)
SYSTEM_CALL(int, ftruncate(int fd, off_t size), ftruncate64, fd, PADDING, HALVES(size))
SYSTEM_CALL(uid_t, geteuid(void), geteuid32)
SYSTEM_CALL(pid_t, getpid(void), getpid)
SYSTEM_CALL(ssize_t, getrandom(void *into, size_t size, unsigned flags), getrandom,
            into, size, flags)
SYSTEM_CALL(int, kill(pid_t process, int number), kill, process, number)
SYSTEM_CALL(int, lchown(const char *path, uid_t user, gid_t group), lchown32, path, user, group)
SYSTEM_CALL(int, link(const char *old, const char *new), link, old, new)
SYSTEM_CALL(int, linkat(int old_at, const char *old, int new_at, const char *new, int flags), linkat,
            old_at, old, new_at, new, flags)
SYSTEM_CALL(int, pipe2(int ends[2], int flags), pipe2, ends, flags)
SYSTEM_CALL(int, poll(struct pollfd *list, nfds_t count, int timeout), poll, list, count, timeout)
SYSTEM_CALL(ssize_t, pread(int fd, void *into, size_t size, off_t start), pread64,
            fd, into, size, PADDING, HALVES(start))
SYSTEM_CALL(ssize_t, read(int fd, void *into, size_t size), read, fd, into, size)
SYSTEM_CALL(ssize_t, readlink(const char *path, char *into, size_t size), readlink,
            path, into, size)
SYSTEM_CALL(int, rename(const char *old, const char *new), rename, old, new)
SYSTEM_CALL(int, sigprocmask(int how, const sigset_t *set, sigset_t *old), rt_sigprocmask,
            how, set, old, KERNEL_SIGSET_SIZE)
SYSTEM_CALL(int, statfs(const char *path, struct statfs *into), statfs64, path, sizeof(*into), into)
SYSTEM_CALL(int, symlink(const char *target, const char *path), symlink, target, path)
SYSTEM_CALL(int, unlink(const char *path), unlink, path)
SYSTEM_CALL(pid_t, wait4(pid_t child, int *status, int options, unconverted_usage *usage), wait4,
            child, status, options, usage)
SYSTEM_CALL(ssize_t, write(int fd, const void *from, size_t size), write, fd, from, size)

/* musl's malloc joins the link too late to find these, which link-time optimization has dropped. */
#if ENABLE_FEATURE_SMALL_HEAP
SYSTEM_CALL(void *, mmap(void *at, size_t size, int rights, int flags, int fd, off_t start), mmap2,
            at, size, rights, flags, fd, (long)(start / MMAP2_UNIT))
SYSTEM_CALL(void *, mremap(void *old, size_t size, size_t new_size, int flags, ...), mremap,
            old, size, new_size, flags)
SYSTEM_CALL(int, munmap(void *at, size_t size), munmap, at, size)
#endif

/* musl's struct stat starts as the kernel's does. Its times stay unset. */
SYSTEM_CALL(int, fstat(int fd, struct stat *into), fstat64, fd, into)
SYSTEM_CALL(int, fstatat(int at, const char *path, struct stat *into, int flags), fstatat64,
            at, path, into, flags)
SYSTEM_CALL(int, lstat(const char *path, struct stat *into), lstat64, path, into)
SYSTEM_CALL(int, stat(const char *path, struct stat *into), stat64, path, into)
// clang-format on

off_t lseek(int fd, off_t offset, int whence)
{
	off_t result;

	return syscall(SYS__llseek, fd, HIGH_HALF(offset), LOW_HALF(offset), &result, whence) ? -1 : result;
}

void _exit(int status)
{
	syscall(SYS_exit_group, status);
	__builtin_unreachable();
}

int sigfillset(sigset_t *set)
{
	memset(set, 0xff, KERNEL_SIGSET_SIZE);
	return 0;
}

/* musl's is a fork too on MIPS. */
#ifdef __mips__
SYSTEM_CALL(pid_t, vfork(void), fork)
#endif

struct kernel_sigaction {
#ifdef __mips__
	unsigned flags;
	sighandler_t handler;
#else
	sighandler_t handler;
	unsigned flags;
	void (*restorer)(void); /* without one, the kernel returns from the handler itself */
#endif
	char mask[KERNEL_SIGSET_SIZE];
};

sighandler_t signal(int number, sighandler_t handler)
{
	struct kernel_sigaction action = { .handler = handler, .flags = SA_RESTART };
	struct kernel_sigaction old;

	if (syscall(SYS_rt_sigaction, number, &action, &old, KERNEL_SIGSET_SIZE))
		return SIG_ERR;
	return old.handler;
}

#endif
