/* syscall for calls32.c on Thumb-2 and MIPS, in a fraction of the size of musl's. */
#include "libbb/kernel/assembly.inc"

#if OWN_CALLS_32 && defined(__thumb2__)

/*
 * The kernel wants the number in r7, and the arguments from r0 on. The last three of those are on
 * the stack. A result from -4095 to -1 is an error, and goes into errno.
 */
	.syntax unified
	.thumb
function syscall
	.balign 2
	push {r3-r7, lr}
	mov r7, r0
	mov r0, r1
	mov r1, r2
	mov r2, r3
	add r3, sp, #24
	ldm r3, {r3-r5}
	svc #0
	cmn r0, #4096
	bls 1f
	negs r4, r0
	bl __errno_location
	str r4, [r0]
	mov r0, #-1
1:	pop {r3-r7, pc}

#elif OWN_CALLS_32 && defined(__mips__) && defined(AT_FIXED_ADDRESS)

/*
 * The kernel wants the number in $2, four arguments in $4 to $7, and two more on the stack, above the space for
 * those. An old kernel restarts a call at the instruction before it. $7 tells an error, which goes into errno.
 */
	.set nomips16
function syscall
	.balign 4
	addiu $sp, $sp, -32
	sw $31, 28($sp)
	sw $4, 24($sp)
	move $4, $5
	move $5, $6
	move $6, $7
	lw $7, 48($sp)
	lw $2, 52($sp)
	sw $2, 16($sp)
	lw $2, 56($sp)
	sw $2, 20($sp)
	lw $2, 24($sp)
	syscall
	beqz $7, 1f
	sw $2, 24($sp)
	lui $25, %hi(__errno_location)
	addiu $25, $25, %lo(__errno_location)
	jalr $25
	lw $3, 24($sp)
	sw $3, 0($2)
	li $2, -1
1:	lw $31, 28($sp)
	addiu $sp, $sp, 32
	jr $31

#endif
