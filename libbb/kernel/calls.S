/*
 * The system calls whose libc functions only pass their arguments on, in about ten bytes each.
 * musl's also serve threads, 32-bit time and old kernels, which shows in a static build. The
 * linker drops those that are not used, and takes from musl those that are not here.
 */
#include "libbb/kernel/assembly.inc"

#if OWN_CALLS_64

.macro system_call name, number
	function \name
	push $\number
	jmp enter_kernel
.endm

/* The number is on the stack. A result from -4095 to -1 is an error, and goes into errno. */
	.section .text.enter_kernel, "ax"
enter_kernel:
	pop %rax
	mov %rcx, %r10
	syscall
check_result:
	cmp $-4095, %rax
	jae 1f
	ret
1:	neg %eax
	push %rax
	call *__errno_location@GOTPCREL(%rip)
	pop %rcx
	mov %ecx, (%rax)
	or $-1, %rax
	ret

system_call _exit, SYS_exit_group
system_call access, SYS_access
system_call close, SYS_close
system_call dup2, SYS_dup2
system_call execve, SYS_execve
system_call fallocate, SYS_fallocate
system_call fchmod, SYS_fchmod
system_call fchown, SYS_fchown
system_call fcntl, SYS_fcntl
system_call fgetxattr, SYS_fgetxattr
system_call flistxattr, SYS_flistxattr
system_call fremovexattr, SYS_fremovexattr
system_call fsetxattr, SYS_fsetxattr
system_call fstat, SYS_fstat
system_call fstatat, SYS_newfstatat
system_call fstatfs, SYS_fstatfs
system_call fsync, SYS_fsync
system_call ftruncate, SYS_ftruncate
system_call getdents, SYS_getdents64
system_call geteuid, SYS_geteuid
system_call getpid, SYS_getpid
system_call getrandom, SYS_getrandom
system_call ioctl, SYS_ioctl
system_call kill, SYS_kill
system_call lchown, SYS_lchown
system_call link, SYS_link
system_call linkat, SYS_linkat
system_call lseek, SYS_lseek
system_call lstat, SYS_lstat
system_call mmap, SYS_mmap
system_call mremap, SYS_mremap
system_call munmap, SYS_munmap
system_call nanosleep, SYS_nanosleep
system_call open, SYS_open
system_call openat, SYS_openat
system_call pipe2, SYS_pipe2
system_call poll, SYS_poll
system_call pread, SYS_pread64
system_call read, SYS_read
system_call readlink, SYS_readlink
system_call rename, SYS_rename
system_call rt_sigaction, SYS_rt_sigaction
system_call rt_sigprocmask, SYS_rt_sigprocmask
system_call stat, SYS_stat
system_call statfs, SYS_statfs
system_call symlink, SYS_symlink
system_call sync_file_range, SYS_sync_file_range
system_call unlink, SYS_unlink
system_call wait4, SYS_wait4
system_call write, SYS_write

/* For the calls that musl has no function for. */
function syscall
	push %rdi
	mov %rsi, %rdi
	mov %rdx, %rsi
	mov %rcx, %rdx
	mov %r8, %rcx
	mov %r9, %r8
	mov 16(%rsp), %r9
	jmp enter_kernel

/* The child shares the stack and overwrites the return address, so that waits in a register. */
function vfork
	pop %rdx
	mov $SYS_vfork, %eax
	syscall
	push %rdx
	jmp check_result

#define KERNEL_SIGSET_SIZE 8
#define SA_RESTORER_AND_RESTART 0x14000000

function sigprocmask
	mov $KERNEL_SIGSET_SIZE, %ecx
	jmp rt_sigprocmask

/* The kernel's struct sigaction is handler, flags, restorer, mask. The old one overwrites it. */
function signal
	lea 1f(%rip), %rax
	push $0
	push %rax
	push $SA_RESTORER_AND_RESTART
	push %rsi
	mov %rsp, %rsi
	mov %rsp, %rdx
	mov $KERNEL_SIGSET_SIZE, %ecx
	push %rcx
	call rt_sigaction
	test %rax, %rax
	cmovz 8(%rsp), %rax
	add $40, %rsp
	ret
1:	mov $SYS_rt_sigreturn, %eax
	syscall

#endif
