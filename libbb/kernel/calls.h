/*
 * Put ahead of every source file when calls.S makes the system calls. It tells the compiler that
 * the functions of these headers are the program's own. They are then called directly, and to use
 * one that calls.S lacks is an error when a dynamic build is linked.
 */
#ifndef LIBBB_KERNEL_CALLS_H
#define LIBBB_KERNEL_CALLS_H

#define OWN_CALLS_ON_MUSL 1

#pragma GCC visibility push(hidden)
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>
#pragma GCC visibility pop

#endif
