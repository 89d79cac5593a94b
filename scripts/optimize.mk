# FOR_SIZE and FOR_SPEED: how each source file is optimized.

# Each of these was measured to make gcc 12's code smaller, or to pack better in xz, and those for
# speed at little cost.
FOR_SIZE := -Os $(call supported,-Oz -fno-inline-functions-called-once -fno-jump-tables \
	-fno-expensive-optimizations -fno-thread-jumps -fno-early-inlining \
	-fno-tree-dominator-opts -fno-forward-propagate -fno-shrink-wrap -fipa-pta \
	-fno-tree-loop-distribute-patterns -fno-tree-loop-im -fno-tree-loop-ivcanon \
	-fno-ipa-sra -fira-region=all -fno-caller-saves -fno-code-hoisting -fno-ipa-modref \
	-fno-tree-pre -fno-move-loop-invariants -mgeneral-regs-only -mskip-rax-setup \
	-fno-schedule-insns2 \
	--param=uninlined-function-insns=0 --param=logical-op-non-short-circuit=0)
FOR_SPEED := -O2 $(call supported,-fno-tree-vectorize -freorder-blocks-algorithm=simple \
	-fno-thread-jumps -fno-shrink-wrap -fno-partial-inlining \
	-falign-loops=1 -falign-jumps=1 -falign-labels=1 -falign-functions=1)
