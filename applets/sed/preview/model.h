/* The preview's model of the file system. */
#ifndef APPLETS_SED_PREVIEW_MODEL_H
#define APPLETS_SED_PREVIEW_MODEL_H

#include "libbb/text/buffer.h"

/*
 * versions.c. What the files of a preview would hold by now. An edit reads its own results where a file is
 * named twice, through a link, or as a backup. Only the texts of such files are kept, until the exit.
 */
enum view {
	EDITED,  /* after the edit so far */
	PATCHED, /* after the diffs so far, which leave out most backups */
	VIEWS,
};

/* A file or a symbolic link that is not on the disk. */
struct version {
	char *link; /* its target, or NULL for a file */
	struct buffer text;
	char *origin; /* the file on the disk that the text stems from */
};

/* Before any edit: each operand, and each name of a backup. Only what is used twice is remembered. */
void expect_operand(const char *path);
void expect_name(const char *path);

/* The target of the symbolic link at the path, as a new string; or NULL. */
char *link_in(enum view view, const char *path);

/* The path with the links in its last component followed, as a new string. */
char *follow_in(enum view view, const char *path);

/* The file that opening the path would give, or NULL if it is as on the disk. */
const struct version *version_in(enum view view, const char *path);

/* These keep copies. The first replaces the name, and the second the text of the file that it leads to. */
void rename_version(enum view view, const char *path, const struct version *new);
void rewrite_version(enum view view, const char *path, const struct version *new);

/* Do the paths, which were expected, spell one name in one directory? */
bool is_same_name(const char *path, const char *other);

/* Do they lead to one file, as the edit has left them? */
bool is_same_file(const char *path, const char *other);

/* Whether a name has had its turn as an operand. */
void note_visit(const char *path);
bool was_visited(const char *path);

/*
 * preflight.c. What would stop an edit, as far as can be told without writing. People preview before they
 * use sudo, so a lack of rights or a read-only mount is only noted. Of anything else, each function dies as
 * the edit would. A full disk and a server's refusal cannot be predicted.
 */

/* The first step of an edit that its rights would deny; all zeros if none. The path is borrowed. */
struct denial {
	int error;
	const char *action, *path;
};

/* In the order of an edit: making the file for the new text, making the backup, and the replacement. */
void check_new_file(struct denial *first, const char *path);
void check_backup(struct denial *first, const char *backup);
void check_replacement(struct denial *first, const char *path);

/* For -c, which needs only the file itself. */
void check_write_back(struct denial *first, const char *path);

/* Warn that the real edit would be denied, if a check has found that. */
void warn_of_denial(const struct denial *denial);

#endif
