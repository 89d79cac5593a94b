/* How a build trades size for speed, in code that gives the same result either way. */
#ifndef LIBBB_TUNING_H
#define LIBBB_TUNING_H

/* Of two ways to do a thing, take the faster and not the shorter. Neither keeps state for the other. */
#define FAVOURS_SPEED ENABLE_FEATURE_FAST_PATH

/* Bytes to move in one system call. Small builds trade a little speed for resident memory. */
#define IO_BLOCK (FAVOURS_SPEED ? 65536 : 12288)

/* For functions smaller than a call, and for tests that the configuration can make constant. */
#define ALWAYS_INLINE inline __attribute__((always_inline))

/*
 * For a function that runs rarely, in a file that the fast path compiles for speed. It, and all
 * that must follow a call of it, is compiled for size.
 */
#define COLD IF_FEATURE_FAST_PATH(__attribute__((cold, noinline)))

/*
 * For a struct of two words that is passed by value. On 32-bit ARM and MIPS, gcc keeps one in
 * registers only if it is aligned as a whole; otherwise each function first stores it on its stack.
 */
#if defined(__arm__) || (defined(__mips__) && __SIZEOF_POINTER__ == 4)
#define REGISTER_PAIR __attribute__((aligned(8)))
#else
#define REGISTER_PAIR
#endif

/* A machine word at any address, in memory of any type. */
typedef unsigned long __attribute__((may_alias, aligned(1))) unaligned_word;

/* For a function that loops over those. MIPS16 has no such load, but its CPUs also run MIPS32, which has.
 */
#ifdef __mips16
#define LOADS_UNALIGNED __attribute__((nomips16, noinline))
#else
#define LOADS_UNALIGNED
#endif

/* For a large static array. It is linked last, so that the small variables share one page. */
#define LARGE_STATIC __attribute__((section(".bss.zz_large")))

/*
 * For the few functions that run for every line or match, where a call would show. One in a header
 * that several files call is not static, or a small build would have a copy for each.
 */
#if FAVOURS_SPEED
#define HOT_INLINE ALWAYS_INLINE
#else
#define HOT_INLINE inline
#endif

#endif
