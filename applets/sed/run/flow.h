/* How a command tells the script and the cycle what to do next. */
#ifndef APPLETS_SED_RUN_FLOW_H
#define APPLETS_SED_RUN_FLOW_H

enum flow {
	NEXT_COMMAND,
	JUMP,          /* to the command's target */
	END_CYCLE,     /* print the pattern space, then start a cycle */
	DISCARD,       /* start a cycle without printing */
	RESTART,       /* run the script again on what is in the pattern space */
	QUIT,          /* as END_CYCLE, then stop */
	QUIT_SILENTLY, /* stop at once */
};

#endif
