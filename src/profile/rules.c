/* The limits on several defects together: which ones they select, and how they group them. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "profile/rule_parts.h"
#include "profile/scanner.h"

#define MAX_WEIGHT 1000
#define MAX_TERMS 400

struct reader {
	struct profile *profile;
	struct rule rule;
};

static void add_term(struct reader *reader, struct term term)
{
	struct selection *selection = &reader->rule.selection;
	*ARENA_APPEND(&reader->profile->arena, selection->terms, selection->term_count) = term;
}

/* Rows may share a name, and so a count. */
static void add_rows(struct reader *reader, struct term term, const char *name,
		     const struct node *node)
{
	size_t before = reader->rule.selection.term_count;
	for (size_t i = 0; i < term.kind->row_count; i++) {
		term.row = &term.kind->rows[i];
		if (term.row->name && text_same_name(term.row->name, name))
			add_term(reader, term);
	}
	if (reader->rule.selection.term_count == before)
		node_complain(node, "no row of %s has \"name: %s\"", term.kind->name, name);
}

/* "all" gives no kind a rule that it lacks: a total does not say that mura is acceptable. */
static void add_all(struct reader *reader, struct term term)
{
	const struct standard *standard = &reader->profile->standard;
	for (size_t i = 0; i < standard->kind_count; i++) {
		term.kind = &standard->kinds[i];
		if (!term.kind->rejects)
			add_term(reader, term);
	}
}

/* "2 x bright-dot", "spot/large", "all" */
static void read_term(struct reader *reader, char *text, unsigned sides, const struct node *node)
{
	struct term term = { .sides = sides };
	struct scanner scanner = { text };
	if (scan_number(&scanner, &term.weight) && scan_times(&scanner))
		text += scanner.at - text;
	else
		term.weight = DECIMAL_ONE;
	if (term.weight <= 0 || term.weight > MAX_WEIGHT * DECIMAL_ONE)
		node_complain(node, "a weight must be above 0 and at most %d", MAX_WEIGHT);
	const char *name = text_trim(strsep(&text, "/"));
	if (text_same_name(name, "all") && !text) {
		add_all(reader, term);
		return;
	}
	struct kind *kind = kinds_find(reader->profile, name, node);
	if (!kind)
		return;
	kind->has_rule = !kind->always_reviewed;
	term.kind = kind;
	if (text)
		add_rows(reader, term, text_trim(text), node);
	else
		add_term(reader, term);
}

static void read_terms(struct reader *reader, const struct node *list, unsigned sides)
{
	if (list && list->type == NODE_LIST && !list->count)
		node_complain(list, "\"%s\" names no kind", list->key);
	NODE_FOR_ONE_OR_EACH(node, list) {
		if (!node_text(node))
			continue;
		char *text = alloc_string(node->text), *rest = text;
		while (rest && reader->rule.selection.term_count <= MAX_TERMS)
			read_term(reader, strsep(&rest, "+"), sides, node);
		free(text);
	}
	if (list && reader->rule.selection.term_count > MAX_TERMS)
		node_complain(list, "a rule may name at most %d kinds and rows", MAX_TERMS);
}

static unsigned read_set(const struct node *list, const char *const *names)
{
	unsigned set = 0;
	int choice;
	NODE_FOR_ONE_OR_EACH(node, list)
		if (node_choice(node, names, &choice))
			set |= 1u << choice;
	return set;
}

/* The colours' full names follow those of enum channel, in the same order. */
static unsigned read_channels(const struct node *list)
{
	unsigned set = read_set(list, NAMES("r", "g", "b", "all", "red", "green", "blue"));
	return set % (2u << CHANNEL_ALL) | set >> (CHANNEL_ALL + 1);
}

static void check_whole_pixels(const struct selection *selection, const struct node *channel)
{
	for (size_t i = 0; selection->channels == 1u << CHANNEL_ALL && i < selection->term_count;
	     i++) {
		const struct kind *kind = selection->terms[i].kind;
		if (kind->shape == SHAPE_DOT && kind->has_rule && !kind->whole_pixel_is_one)
			node_distrust(
				channel,
				"\"channel: all\" is a whole pixel, and needs \"whole-pixel: one\" "
				"in %s; for dots of any colour, leave it out",
				kind->name);
	}
}

static void read_selection(struct reader *reader, const struct node *node)
{
	struct selection *selection = &reader->rule.selection;
	const struct node *from = node_get(node, "from"), *zone = node_get(node, "zone");
	read_terms(reader, node_require(node, "of", "a rule"), from ? TERM_OF : TERM_BOTH);
	read_terms(reader, from, TERM_FROM);
	if (from && node_get(node, "allow"))
		node_complain(from,
			      "\"from\" goes with \"apart\"; a count needs a rule of its own");
	selection->zone = zones_find_joined(reader->profile, zone);
	selection->channels = read_channels(node_get(node, "channel"));
	check_whole_pixels(selection, node_get(node, "channel"));
	if (reader->profile->standard.geometry.monochrome && selection->channels &&
	    !(selection->channels & 1u << CHANNEL_ALL))
		node_warn(node_get(node, "channel"),
			  "a monochrome panel's dots have no colour, so this rule takes none");
	selection->sides = read_set(node_get(node, "side"), side_names);
	node_bool(node_get(node, "with-ignored"), &selection->with_ignored);
	if (size_range_read(&selection->size, reader->profile, node_get(node, "size")))
		for (size_t i = 0; i < selection->term_count; i++)
			kind_use_dimensions((struct kind *)selection->terms[i].kind,
					    selection->size.dimensions, node);
}

/* "2", "3 or more", "2 to 4" */
static void read_members(struct grouping *grouping, const struct node *node)
{
	if (!node_text(node))
		return;
	struct scanner scanner = { node->text };
	int least = 1;
	bool ok = scan_whole(&scanner, 1, GROUP_OR_MORE, &least);
	int most = scan_any(&scanner, NAMES("or more", "+")) ? GROUP_OR_MORE : least;
	if (scan_word(&scanner, "to"))
		ok &= scan_whole(&scanner, least, GROUP_OR_MORE, &most);
	scan_any(&scanner, NAMES("dots", "dot"));
	if (!ok || !scan_end(&scanner))
		scan_refuse(node, "a number of dots such as \"2\", \"3 or more\" or \"2 to 4\"");
	grouping->least = least;
	grouping->most = most;
}

static void read_joining(struct reader *reader, const struct node *joined)
{
	const char *const *names = NAMES("pixel", "across", "down", "edges", "corners");
	struct grouping *grouping = &reader->rule.grouping;
	int choice;

	if (!joined || !node_text(joined))
		return;
	if (window_parse(joined->text, &grouping->window)) {
		grouping->joining = JOINED_WINDOW;
	} else if (strpbrk(joined->text, " 0123456789")) {
		if (distance_read_nearness(reader->profile, joined, &grouping->distance))
			grouping->joining = JOINED_NEAR;
		distance_use(&grouping->distance, &reader->rule.selection, joined);
	} else if (node_choice(joined, names, &choice)) {
		grouping->joining = JOINED_PIXEL + choice; /* the names are in the enum's order */
	}
}

static void read_grouping(struct reader *reader, const struct node *node)
{
	struct grouping *grouping = &reader->rule.grouping;
	const struct node *joined = node_get(node, "joined");
	int choice;
	*grouping = (struct grouping){ .least = 1, .most = SIZE_MAX };
	if (!joined &&
	    (node_get(node, "members") || node_get(node, "count") || node_get(node, "mixed")))
		node_complain(node, "\"members\", \"count\" and \"mixed\" need \"joined\"");
	read_joining(reader, joined);
	read_members(grouping, node_get(node, "members"));
	node_bool(node_get(node, "mixed"), &grouping->mixes_kinds);
	if (node_choice(node_get(node, "count"), NAMES("groups", "members"), &choice))
		grouping->counts_members = choice;
}

static enum defect_class gravest_class(const struct term *term, const struct size_range *sizes)
{
	enum defect_class gravest = term->row ? term->row->defect_class : term->kind->defect_class;
	for (size_t i = 0; !term->row && i < term->kind->row_count; i++) {
		const struct row *row = &term->kind->rows[i];
		if (row->fate == FATE_COUNTED && row->defect_class > gravest &&
		    size_range_meets(sizes, &row->size))
			gravest = row->defect_class;
	}
	return gravest;
}

/* A rule takes the gravest class of what it counts, and the first clause. */
static void inherit(struct rule *rule)
{
	for (size_t i = 0; i < rule->selection.term_count; i++) {
		const struct term *term = &rule->selection.terms[i];
		enum defect_class own = gravest_class(term, &rule->selection.size);
		if (!term->kind->has_rule)
			continue;
		if (own > rule->defect_class)
			rule->defect_class = own;
		if (!rule->clause)
			rule->clause = term->row ? term->row->clause : term->kind->clause;
	}
	if (!rule->defect_class)
		rule->defect_class = CLASS_MINOR;
}

static void read_rule(struct profile *profile, const struct node *node)
{
	struct reader reader = { profile,
				 { .name = node->key, .origin = { node->file, node->line } } };
	if (!node_check_keys(node, "a rule",
			     NAMES("of", "from", "size", "zone", "channel", "side", "with-ignored",
				   "joined", "members", "mixed", "count", "clause", "class",
				   ALLOWANCE_KEYS)))
		return;
	read_selection(&reader, node);
	read_grouping(&reader, node);
	reader.rule.clause = node_text(node_get(node, "clause"));
	inherit(&reader.rule);
	class_read(node_get(node, "class"), &reader.rule.defect_class);
	reader.rule.has_own_class = node_get(node, "class") != NULL;
	allowance_read(profile, reader.rule, node);
}

/* A silent first pass, so that "all" takes the same kinds wherever its rule stands. */
static void note_ruled_kinds(struct profile *profile, const struct node *section)
{
	struct complaints heard = *section->complaints;
	*section->complaints = (struct complaints){ 0 };
	NODE_FOR_EACH(node, section) {
		struct reader reader = { profile };
		read_terms(&reader, node_get(node, "of"), TERM_OF);
		read_terms(&reader, node_get(node, "from"), TERM_FROM);
	}
	complaints_finish(section->complaints);
	*section->complaints = heard;
}

void rules_read(struct profile *profile, const struct node *section)
{
	if (!node_expect(section, NODE_MAP))
		return;
	note_ruled_kinds(profile, section);
	NODE_FOR_EACH(node, section)
		read_rule(profile, node);
}
