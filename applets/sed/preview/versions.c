#include "applets/sed/preview/model.h"
#include "libbb/base/alloc.h"
#include "libbb/io/file.h"

/* A name in the directory with this inode; or with the empty name, a file under all of its names. */
struct key {
	dev_t device;
	ino_t inode;
	const char *name; /* NULL in a free slot, and for a path that leads nowhere */
};

struct entry {
	struct key key;
	size_t uses;
	bool was_visited;
	struct version *latest[VIEWS];
};

/* A hash table. */
static struct table {
	struct entry *entries;
	size_t size, count;
} versions;

static struct key key_at(const char *path, const char *name)
{
	struct stat status;

	return stat(path, &status) ? (struct key){ 0 } : (struct key){ status.st_dev, status.st_ino, name };
}

static struct key key_of_file(const char *path)
{
	return key_at(path, "");
}

static struct key key_of_name(const char *path)
{
	char *directory = path_beside(path, ".");
	struct key key = key_at(directory, base_name(path));

	release(directory);
	return key;
}

static struct entry *slot_for(struct key key)
{
	uint32_t hash = key.inode * 0x9e3779b1;

	for (const char *at = key.name; *at; at++)
		hash = (hash + (unsigned char)*at) * 0x9e3779b1;
	for (size_t index = hash % versions.size;; index = (index + 1) % versions.size) {
		struct key *held = &versions.entries[index].key;

		if (!held->name || (held->device == key.device && held->inode == key.inode &&
		                    same_string(held->name, key.name)))
			return &versions.entries[index];
	}
}

static struct entry *find(struct key key)
{
	struct entry *entry = key.name && versions.size ? slot_for(key) : NULL;

	return entry && entry->key.name ? entry : NULL;
}

static void grow(void)
{
	struct table old = versions;

	versions.size = 2 * old.size + 3;
	versions.entries = xcalloc(versions.size, sizeof(struct entry));
	for (size_t i = 0; i < old.size; i++)
		if (old.entries[i].key.name)
			*slot_for(old.entries[i].key) = old.entries[i];
	release(old.entries);
}

static void count_use(struct key key)
{
	/* A path that leads nowhere is reported later, when sed tries to open it. */
	if (!key.name)
		return;
	if (2 * versions.count >= versions.size)
		grow();
	struct entry *entry = slot_for(key);

	if (entry->uses++)
		return;
	entry->key = (struct key){ key.device, key.inode, xformat("%s", key.name) };
	versions.count++;
}

void expect_name(const char *path)
{
	count_use(key_of_name(path));
}

static char *expect_link(const char *path)
{
	expect_name(path);
	return read_link(path);
}

void expect_operand(const char *path)
{
	count_use(key_of_file(path));
	release(follow_links(path, expect_link));
}

static struct version *latest(enum view view, struct key key)
{
	const struct entry *entry = find(key);

	return entry ? entry->latest[view] : NULL;
}

char *link_in(enum view view, const char *path)
{
	const struct version *version = latest(view, key_of_name(path));

	if (!version)
		return read_link(path);
	return version->link ? xformat("%s", version->link) : NULL;
}

static char *edited_link(const char *path)
{
	return link_in(EDITED, path);
}

static char *patched_link(const char *path)
{
	return link_in(PATCHED, path);
}

char *follow_in(enum view view, const char *path)
{
	return follow_links(path, view == EDITED ? edited_link : patched_link);
}

/* A file that the edit has made is known by its one name, and any other by its inode. */
static struct entry *file_behind(enum view view, const char *path)
{
	char *end = follow_in(view, path);
	struct entry *entry = find(key_of_name(end));

	if (!entry || !entry->latest[view])
		entry = find(key_of_file(end));
	release(end);
	return entry;
}

const struct version *version_in(enum view view, const char *path)
{
	const struct entry *entry = file_behind(view, path);
	const struct version *version = entry ? entry->latest[view] : NULL;

	return version && !version->link ? version : NULL;
}

static void keep(struct entry *entry, enum view view, const struct version *new)
{
	if (!entry || entry->uses < 2)
		return;
	struct version *old = entry->latest[view];
	struct version *copy = entry->latest[view] = xcalloc(1, sizeof(*copy));

	if (new->link) {
		copy->link = xformat("%s", new->link);
	} else {
		copy->origin = xformat("%s", new->origin);
		buffer_append(&copy->text, buffer_text(&new->text));
	}
	if (old) {
		release(old->link);
		release(old->origin);
		buffer_release(&old->text);
		release(old);
	}
}

void rename_version(enum view view, const char *path, const struct version *new)
{
	keep(find(key_of_name(path)), view, new);
}

void rewrite_version(enum view view, const char *path, const struct version *new)
{
	keep(file_behind(view, path), view, new);
}

bool is_same_name(const char *path, const char *other)
{
	const struct entry *entry = find(key_of_name(path));

	return entry && entry == find(key_of_name(other));
}

bool is_same_file(const char *path, const char *other)
{
	const struct entry *entry = file_behind(EDITED, path);

	return entry && entry == file_behind(EDITED, other);
}

void note_visit(const char *path)
{
	struct entry *entry = find(key_of_name(path));

	if (entry)
		entry->was_visited = true;
}

bool was_visited(const char *path)
{
	const struct entry *entry = find(key_of_name(path));

	return entry && entry->was_visited;
}
