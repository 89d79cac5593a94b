/*
 * What would stop an edit, as far as can be told without writing. People preview before they use sudo,
 * so a lack of rights or a read-only mount is only noted. Of anything else, each function dies as the edit
 * would. A full disk and a server's refusal cannot be foreseen.
 */
#ifndef APPLETS_SED_RUN_OBSTACLES_H
#define APPLETS_SED_RUN_OBSTACLES_H

/* All zeros until one is noted. The path is borrowed. */
struct obstacle {
	int error;
	const char *action, *path;
};

/* In the order of an edit: making the file for the new text, making the backup, and the replacement. */
void foresee_new_file(struct obstacle *first, const char *path);
void foresee_backup(struct obstacle *first, const char *backup);
void foresee_replacement(struct obstacle *first, const char *path);

/* For -c, which needs only the file itself. */
void foresee_write_back(struct obstacle *first, const char *path);

/* Silent if none was noted. */
void warn_of(const struct obstacle *obstacle);

#endif
