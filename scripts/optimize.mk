# FOR_SIZE and FOR_SPEED: how each source file is optimized.

# Each of these was measured to make gcc 12's code smaller, or to pack better in xz, and those for
# speed at little cost.
FOR_SIZE := -Os $(call supported,-Oz -fno-thread-jumps \
	-fno-tree-dominator-opts -fno-forward-propagate -fno-shrink-wrap -fipa-pta \
	-fno-tree-loop-distribute-patterns -fno-tree-loop-im -fno-tree-loop-ivcanon \
	-fno-ipa-sra -fira-region=one -fno-caller-saves -fno-code-hoisting \
	-fno-tree-pre -fno-move-loop-invariants -mgeneral-regs-only -mskip-rax-setup \
	-fno-schedule-insns2 -fno-reorder-functions \
	--param=uninlined-function-insns=0 --param=logical-op-non-short-circuit=0)
FOR_SPEED := -O2 $(call supported,-fno-inline-functions -fno-tree-pre -fno-tree-vectorize -freorder-blocks-algorithm=simple \
	-fno-thread-jumps -fno-shrink-wrap -fno-partial-inlining \
	-falign-loops=1 -falign-jumps=1 -falign-labels=1 -falign-functions=1)

# Where the CPUs differ. On those of routers the size after xz counts, and on the others the raw size.
FOR_XZ := -fno-reorder-blocks -fno-if-conversion -fno-early-inlining \
	-fno-guess-branch-probability -fno-ira-hoist-pressure -fno-tree-phiprop
ifneq ($(filter arm%,$(MACHINE)),)
FOR_SIZE += $(call supported,$(FOR_XZ) -fno-section-anchors -fno-tree-loop-optimize -fno-tree-sink \
	-fno-optimize-sibling-calls -fno-tree-ter -fno-cse-follow-jumps)
else ifneq ($(filter mips%,$(MACHINE)),)
FOR_SIZE += $(call supported,$(FOR_XZ) -fno-inline-functions-called-once -fno-expensive-optimizations \
	-fno-tree-scev-cprop -fno-tree-loop-optimize -fno-ssa-phiopt)
# To load early, the scheduler needs more registers than MIPS16 has.
FOR_SPEED += $(call supported,-fno-schedule-insns)
else
FOR_SIZE += $(call supported,-fno-expensive-optimizations -fno-jump-tables -fno-optimize-sibling-calls \
	-fno-if-conversion -fno-tree-phiprop -fno-partial-inlining -fno-ipa-modref)
FOR_SPEED += $(call supported,-fno-tree-dominator-opts -fno-caller-saves -fno-reorder-blocks-and-partition \
	--param=max-loop-header-insns=3)
# This one counts only when linking.
CODE_FLAGS += $(call supported,--param=max-inline-functions-called-once-insns=450)
endif
