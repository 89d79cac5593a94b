/*
 * The entry point, in place of the compiler's start files. sedbox has no constructors, no atexit,
 * no stdio and no thread-local data, and main never returns.
 */
#include "libbb/kernel/assembly.inc"

/* A position-independent program has to relocate itself first, which is left to musl. */
#if ENABLE_FEATURE_DIRECT_START && X86_64_MUSL && !defined(__PIC__)

#define ARCH_SET_FS 0x1002
#define AT_RANDOM 25
#define CANARY_OFFSET 40

/*
 * The stack holds argc, argv, the environment and the auxiliary vector. It need not be aligned: a loader
 * that is run as a command drops its own arguments from it.
 */
function _start
	xor %ebp, %ebp
#if BARE_LIBC
/* What is left of musl then needs only a thread block that points to itself, for its errno. */
	lea thread_block(%rip), %rsi
	mov %rsi, (%rsi)
	mov $ARCH_SET_FS, %edi
	mov $SYS_arch_prctl, %eax
	syscall
	mov (%rsp), %edi
#if ENABLE_HARDENING || PROTECTS_STACK
/* The stack protector's canary comes from the kernel's random bytes. */
	lea 16(%rsp, %rdi, 8), %rsi
1:	lodsq
	test %rax, %rax
	jnz 1b
2:	lodsq
	xchg %rax, %rdx
	lodsq
	cmp $AT_RANDOM, %edx
	jne 2b
	mov (%rax), %rax
	mov %rax, %fs:CANARY_OFFSET
	mov %rax, __stack_chk_guard(%rip)
#endif
	lea 8(%rsp), %rsi
	and $-16, %rsp
	call main

	.lcomm thread_block, 512
#else
	lea main(%rip), %rdi
	mov (%rsp), %esi
	lea 8(%rsp), %rdx
	and $-16, %rsp
	call *__libc_start_main@GOTPCREL(%rip)
#endif

/* On these, the stack is aligned and handed to start32.c. */
#elif OWN_ENTRY_32 && defined(__arm__)

	.arm
function _start
	.balign 4
	mov r0, sp
	bic sp, r0, #7
	bl start_from_stack

#elif OWN_ENTRY_32

/* The caller keeps room for four arguments, and a function may expect its own address in $25. */
	.set nomips16
function _start
	.globl __start
	.set __start, _start
	.balign 4
	move $4, $sp
	addiu $sp, $sp, -16
	and $sp, $sp, -8
	lui $25, %hi(start_from_stack)
	addiu $25, $25, %lo(start_from_stack)
	jr $25

#endif
