#include "pattern/catalog.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/shipped.h"
#include "base/text.h"
#include "pattern/color.h"

/* One pattern or plan file. It is parsed and read on first use. */
struct entry {
	const char *name, *path, *text;
	bool shipped, is_plan;
	bool is_profile; /* it only lies among the patterns */
	const struct pattern *pattern;
	const struct plan *plan;
	struct entry *next;
};

/* A file that a plan's steps name. It is read once, however many of them do. */
struct step_file {
	const char *path;
	const struct pattern *pattern; /* NULL if it was refused */
};

struct catalog {
	struct entry *entries; /* the user's come before the shipped ones, which they hide */
	struct step_file *step_files; /* of the plan that was read last */
	size_t step_file_count;
	struct arena arena;
};

static const char *kind_name(bool is_plan)
{
	return is_plan ? "plan" : "pattern";
}

/* Where a name's .yaml or .yml starts; NULL if it has neither. */
static const char *yaml_ending(const char *name)
{
	const char *dot = strrchr(name, '.');
	return dot && (strcasecmp(dot, ".yaml") == 0 || strcasecmp(dot, ".yml") == 0) ? dot : NULL;
}

static struct entry *create_entry(struct catalog *catalog, const char *path)
{
	struct entry *entry = arena_zeroed(&catalog->arena, 1, sizeof(*entry));
	const char *name = basename(path), *end = yaml_ending(name) ?: strchr(name, '\0');
	entry->name = arena_format(&catalog->arena, "%.*s", (int)(end - name), name);
	entry->path = arena_string(&catalog->arena, path);
	return entry;
}

static void enter(struct catalog *catalog, struct entry *entry)
{
	entry->next = catalog->entries;
	catalog->entries = entry;
}

struct catalog *catalog_create(void)
{
	struct catalog *catalog = alloc_zeroed(1, sizeof(*catalog));
	for (const struct shipped_file *file = shipped_files; file->path; file++) {
		if (!text_starts_with(file->path, "patterns/") || !yaml_ending(file->path))
			continue;
		struct entry *entry = create_entry(catalog, file->path);
		entry->text = file->content;
		entry->shipped = true;
		entry->is_plan = text_starts_with(file->path, "patterns/plans/");
		enter(catalog, entry);
	}
	return catalog;
}

void catalog_destroy(struct catalog *catalog)
{
	if (!catalog)
		return;
	arena_finish(&catalog->arena);
	free(catalog);
}

static struct entry *entry_named(const struct catalog *catalog, const char *name, bool is_plan)
{
	for (struct entry *entry = catalog->entries; entry; entry = entry->next)
		if (entry->is_plan == is_plan && text_same_name(entry->name, name))
			return entry;
	return NULL;
}

/* A user's file, not yet entered under its name. NULL if it is not YAML. */
static struct entry *open_file(struct catalog *catalog, const char *path,
			       struct complaints *complaints)
{
	struct entry *entry = create_entry(catalog, path);
	entry->text = document_read_text(&catalog->arena, path, complaints);
	const struct node *root = document_parse(&catalog->arena, path, entry->text, complaints);
	if (!root)
		return NULL;
	entry->is_plan = plan_recognises(root);
	entry->is_profile =
		!entry->is_plan && !node_get(root, "layers") && profile_recognises(root);
	return entry;
}

static const struct pattern *find_for_step(void *data, const struct node *name);

static void load(struct catalog *catalog, struct entry *entry, struct complaints *complaints)
{
	struct arena *arena = &catalog->arena;
	if (entry->plan || entry->pattern)
		return;
	const struct node *root = document_parse(arena, entry->path, entry->text, complaints);
	if (root && entry->is_plan) {
		catalog->step_files = NULL;
		catalog->step_file_count = 0;
		entry->plan = plan_read(root, entry->name,
					(struct pattern_finder){ find_for_step, catalog }, arena);
	} else if (root) {
		entry->pattern = pattern_read(root, entry->name, entry->shipped, arena);
	}
}

static bool is_path(const char *name)
{
	return strchr(name, '/') || yaml_ending(name);
}

static void refuse_name(const struct catalog *catalog, const char *name, bool is_plan,
			struct error *error)
{
	struct suggestion suggestion = { .wrong = name };
	for (const struct entry *entry = catalog->entries; entry; entry = entry->next)
		if (entry->is_plan == is_plan)
			suggestion_consider(&suggestion, entry->name);
	char *otherwise = alloc_format("\"panelqc list %ss\" names them, and --patterns adds yours",
				       kind_name(is_plan));
	error_hinted(error, suggestion_hint(&suggestion, otherwise), "there is no %s \"%s\"",
		     kind_name(is_plan), name);
	free(otherwise);
}

/* The loaded entry for a name or a path. NULL on failure. */
static const struct entry *look_up(struct catalog *catalog, const char *name, bool is_plan,
				   struct error *error)
{
	struct complaints complaints = { 0 };
	struct entry *entry = is_path(name) ? open_file(catalog, name, &complaints)
					    : entry_named(catalog, name, is_plan);
	if (entry && entry->is_plan == is_plan)
		load(catalog, entry, &complaints);
	else if (entry)
		complaints_add(&complaints, SEVERITY_ERROR, name, 0, "this is not a %s: it %s",
			       kind_name(is_plan), is_plan ? "has no \"steps\"" : "is a plan");
	bool sound = complaints_check(&complaints, error);
	complaints_finish(&complaints);
	if (sound && !entry)
		refuse_name(catalog, name, is_plan, error);
	return sound ? entry : NULL;
}

const struct pattern *catalog_pattern(struct catalog *catalog, const char *name,
				      struct error *error)
{
	if (color_is_spelled_out(name))
		return pattern_of_color(name, &catalog->arena, error);
	const struct entry *entry = look_up(catalog, name, false, error);
	return entry ? entry->pattern : NULL;
}

const struct plan *catalog_plan(struct catalog *catalog, const char *name, struct error *error)
{
	const struct entry *entry = look_up(catalog, name, true, error);
	return entry ? entry->plan : NULL;
}

bool catalog_is_plan(struct catalog *catalog, const char *name)
{
	if (!is_path(name))
		return !entry_named(catalog, name, false) && entry_named(catalog, name, true);
	struct complaints complaints = { 0 };
	const struct entry *entry = open_file(catalog, name, &complaints);

	complaints_finish(&complaints);
	return entry && entry->is_plan;
}

/* One that names none is taken under a screen, and black only stands in. */
const struct pattern *catalog_pattern_of_measure(struct catalog *catalog,
						 const struct measure *measure,
						 const struct profile *profile, struct error *error)
{
	const struct pattern *pattern =
		catalog_pattern(catalog, measure->pattern ?: "black", error);

	if (pattern && pattern_suits(pattern, profile))
		return pattern_for(pattern, profile);
	if (pattern)
		error_set(error, ERROR_INPUT, "%s cannot show %s", profile->name, pattern->name);
	return NULL;
}

bool catalog_give_patterns(struct catalog *catalog, struct plan *plan,
			   const struct profile *profile, struct error *error)
{
	for (struct plan_step *step = plan->steps; step < plan->steps + plan->step_count; step++) {
		if (step->pattern)
			continue;
		const struct measure *measure =
			standard_find_measure(&profile->standard, step->name, error);
		if (measure)
			step->pattern =
				catalog_pattern_of_measure(catalog, measure, profile, error);
		if (!step->pattern)
			return error_within(error, "step %s of the plan %s", step->name,
					    plan->name);
	}
	return true;
}

static bool same_file(const char *first, const char *second)
{
	struct stat a, b;
	return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev &&
	       a.st_ino == b.st_ino;
}

static const struct pattern *load_for_step(struct catalog *catalog, const char *wanted,
					   const struct node *name)
{
	struct error error = { 0 };
	const struct pattern *pattern = catalog_pattern(catalog, wanted, &error);
	for (char *rest = error.message; rest;) {
		const char *line = strsep(&rest, "\n");
		node_complain(name, "%s", line);
	}
	error_clear(&error);
	return pattern;
}

static const struct pattern *find_for_step(void *data, const struct node *name)
{
	struct catalog *catalog = data;
	if (!is_path(name->text))
		return load_for_step(catalog, name->text, name);

	struct step_file file = { arena_take(&catalog->arena,
					     file_beside(name->file, name->text)) };
	for (size_t i = 0; i < catalog->step_file_count; i++)
		if (strcmp(basename(catalog->step_files[i].path), basename(file.path)) == 0 &&
		    same_file(catalog->step_files[i].path, file.path))
			return catalog->step_files[i].pattern;
	file.pattern = load_for_step(catalog, file.path, name);
	*ARENA_APPEND(&catalog->arena, catalog->step_files, catalog->step_file_count) = file;
	return file.pattern;
}

/* A plan is read on first use, since its patterns may be added after it. */
static void add_entry(struct catalog *catalog, struct entry *entry, struct complaints *complaints)
{
	const struct entry *rival = entry_named(catalog, entry->name, entry->is_plan);
	if (rival && !rival->shipped) {
		if (!same_file(rival->path, entry->path))
			complaints_add(complaints, SEVERITY_ERROR, entry->path, 0,
				       "%s has the same name; rename one of them", rival->path);
		return;
	}
	if (!entry->is_plan)
		load(catalog, entry, complaints);
	enter(catalog, entry);
}

static bool is_folder(const char *path)
{
	struct stat status;
	return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static void add_folder(struct catalog *catalog, const char *folder, struct complaints *complaints);

/* Hidden files are editors' and other systems' leftovers; profiles may lie among patterns. */
static void add_from_folder(struct catalog *catalog, const char *folder, const char *name,
			    struct complaints *complaints)
{
	char *path = alloc_format("%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/", name);
	if (strcmp(name, "plans") == 0 && is_folder(path)) {
		add_folder(catalog, path, complaints);
	} else if (name[0] != '.' && yaml_ending(name)) {
		struct entry *entry = open_file(catalog, path, complaints);
		if (entry && !entry->is_profile)
			add_entry(catalog, entry, complaints);
	}
	free(path);
}

static void add_folder(struct catalog *catalog, const char *folder, struct complaints *complaints)
{
	struct dirent **files;
	int count = scandir(folder, &files, NULL, alphasort);
	if (count < 0) {
		complaints_add(complaints, SEVERITY_ERROR, folder, 0, "cannot read the folder: %m");
		return;
	}
	for (int i = 0; i < count; i++) {
		add_from_folder(catalog, folder, files[i]->d_name, complaints);
		free(files[i]);
	}
	free(files);
}

bool catalog_add(struct catalog *catalog, const char *path, struct error *error)
{
	struct complaints complaints = { 0 };
	if (is_folder(path)) {
		add_folder(catalog, path, &complaints);
	} else {
		struct entry *entry = open_file(catalog, path, &complaints);
		if (entry)
			add_entry(catalog, entry, &complaints);
	}
	bool sound = complaints_check(&complaints, error);
	complaints_finish(&complaints);
	return sound;
}

static int compare_names(const void *first, const void *second, void *catalog)
{
	const char *a = *(const char *const *)first, *b = *(const char *const *)second;
	struct error ignored = { 0 };
	const struct pattern *x = catalog ? catalog_pattern(catalog, a, &ignored) : NULL;
	const struct pattern *y = catalog ? catalog_pattern(catalog, b, &ignored) : NULL;
	error_clear(&ignored);
	return strcmp(x ? x->family : "", y ? y->family : "") ?: strverscmp(a, b);
}

/* Plans by name; patterns by family, then name. */
static const char *const *sorted_names(struct catalog *catalog, bool is_plan)
{
	const char **names = NULL;
	size_t count = 0;
	for (const struct entry *entry = catalog->entries; entry; entry = entry->next)
		if (entry_named(catalog, entry->name, is_plan) == entry)
			*ARENA_APPEND(&catalog->arena, names, count) = entry->name;
	*ARENA_APPEND(&catalog->arena, names, count) = NULL;
	qsort_r(names, count - 1, sizeof(*names), compare_names, is_plan ? NULL : catalog);
	return names;
}

const char *const *catalog_pattern_names(struct catalog *catalog)
{
	return sorted_names(catalog, false);
}

const char *const *catalog_plan_names(struct catalog *catalog)
{
	return sorted_names(catalog, true);
}

void catalog_lint(struct catalog *catalog, const char *path, struct complaints *complaints)
{
	struct entry *entry = open_file(catalog, path, complaints);
	if (entry)
		load(catalog, entry, complaints);
}
