#include "profile/chain.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/json.h"
#include "base/node.h"
#include "base/shipped.h"
#include "base/text.h"
#include "profile/profile.h"

#define BASE_NAME "common/base"
#define FOLDER "assets/panels/"
#define ENDING ".yaml"

/* NULL if the file is not a profile. The caller frees it. */
static char *name_of(const struct shipped_file *file)
{
	if (!text_starts_with(file->path, FOLDER) || !text_ends_with(file->path, ENDING))
		return NULL;
	const char *name = file->path + strlen(FOLDER);
	return alloc_substring(name, strlen(name) - strlen(ENDING));
}

/* By a name such as "generic" or "common/base"; NULL if there is none. */
static const struct shipped_file *find_shipped(const char *name)
{
	for (const struct shipped_file *file = shipped_files; file->path; file++) {
		char *candidate = name_of(file);
		bool found = candidate && text_same_name(candidate, name);
		free(candidate);
		if (found)
			return file;
	}
	return NULL;
}

const char **profile_shipped_names(struct arena *arena)
{
	const char **names = NULL;
	size_t count = 0;
	for (const struct shipped_file *file = shipped_files; file->path; file++) {
		char *name = name_of(file);
		/* Those in a folder are only there to be extended. */
		if (name && !strchr(name, '/'))
			*ARENA_APPEND(arena, names, count) = arena_string(arena, name);
		free(name);
	}
	*ARENA_APPEND(arena, names, count) = NULL;
	return names;
}

static bool add_link(struct chain *chain, struct chain_link link)
{
	link.root = document_parse(chain->arena, link.file, link.text, chain->complaints);
	if (!link.root)
		return false;
	if (link.root->type != NODE_MAP)
		return node_complain(
			link.root,
			"a profile is a set of keys, starting with \"panel: MAKER AND MODEL\"");
	*ARENA_APPEND(chain->arena, chain->links, chain->count) = link;
	return true;
}

static bool has_link(const struct chain *chain, const char *identity)
{
	for (size_t i = 0; i < chain->count; i++)
		if (strcmp(chain->links[i].identity, identity) == 0)
			return true;
	return false;
}

static struct chain_link shipped_link(const struct shipped_file *file)
{
	return (struct chain_link){ basename(file->path), file->path, file->content };
}

static struct chain_link file_link(struct chain *chain, const char *path)
{
	char *real_path = realpath(path, NULL);
	return (struct chain_link){
		.file = path,
		.identity = real_path ? arena_take(chain->arena, real_path) : path,
		.text = document_read_text(chain->arena, path, chain->complaints),
	};
}

static void refuse_name(struct chain *chain, const struct node *name, const char *path)
{
	if (strpbrk(name->text, "/.")) {
		node_complain(name, "there is no profile file \"%s\"", path);
		return;
	}
	char *hint = suggestion_among(name->text, profile_shipped_names(chain->arena));
	node_complain(name, "\"%s\" is neither a shipped panel nor a file%s", name->text, hint);
	free(hint);
}

/* A shipped profile wins over a file of the same name. */
static struct chain_link find_link(struct chain *chain, const struct node *name, const char *path)
{
	const struct shipped_file *shipped = find_shipped(name->text);
	if (shipped)
		return shipped_link(shipped);
	if (access(path, F_OK) == 0 || errno != ENOENT)
		return file_link(chain, path);
	refuse_name(chain, name, path);
	return (struct chain_link){ 0 };
}

static bool follow(struct chain *chain, const struct node *extends)
{
	if (!node_text(extends))
		return false;
	if (chain->count > CHAIN_MAX_EXTENDS)
		return node_complain(extends, "\"extends\" goes more than %d files deep",
				     CHAIN_MAX_EXTENDS);
	const char *path = arena_take(chain->arena, file_beside(extends->file, extends->text));
	struct chain_link link = find_link(chain, extends, path);
	if (link.text && has_link(chain, link.identity))
		return node_complain(extends, "\"extends\" goes in a circle, back to \"%s\"",
				     extends->text);
	return add_link(chain, link);
}

bool chain_load(struct chain *chain, const char *name_or_path)
{
	const char *path = arena_string(chain->arena, name_or_path);
	const struct node name = { NODE_SCALAR, chain->complaints, "panel", .text = path };
	if (!add_link(chain, find_link(chain, &name, path)))
		return false;
	const struct node *extends;
	while ((extends = node_get(chain->links[chain->count - 1].root, "extends")))
		if (!follow(chain, extends))
			return false;
	struct chain_link base = shipped_link(find_shipped(BASE_NAME));
	return has_link(chain, base.identity) || add_link(chain, base);
}

static bool is_source(const json_t *files)
{
	size_t i;
	const json_t *file;
	json_array_foreach(files, i, file)
		if (!json_text_at(file, "file") || !json_text_at(file, "text"))
			return false;
	return json_array_size(files) > 0 && json_array_size(files) <= CHAIN_MAX_EXTENDS + 2;
}

bool chain_from_source(struct chain *chain, const char *name, const char *source)
{
	json_t *files = json_loads(source, 0, NULL);
	bool ok = is_source(files);
	if (!ok)
		complaints_add(chain->complaints, SEVERITY_ERROR, name, 0,
			       "the kept text of this profile is damaged");
	for (size_t i = 0; ok && i < json_array_size(files); i++) {
		const json_t *entry = json_array_get(files, i);
		const char *file = arena_string(chain->arena, json_text_at(entry, "file"));
		const char *text = arena_string(chain->arena, json_text_at(entry, "text"));
		ok = add_link(chain, (struct chain_link){ file, file, text });
	}
	json_decref(files);
	return ok;
}

const char *chain_source(const struct chain *chain)
{
	json_t *files = json_array();
	for (size_t i = 0; i < chain->count; i++) {
		json_t *entry = json_object();
		json_put(entry, "file", basename(chain->links[i].file));
		json_put(entry, "text", chain->links[i].text);
		json_array_append_new(files, entry);
	}
	const char *source = arena_take(chain->arena, json_line(files));
	json_decref(files);
	return source;
}

const char *chain_name(const struct chain *chain)
{
	char *name = arena_string(chain->arena, basename(chain->links[0].file));
	char *ending = strrchr(name, '.');
	if (ending && ending != name)
		*ending = '\0';
	return name;
}
