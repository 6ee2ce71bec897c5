#include "base/text.h"
#include "profile/sections.h"

#define MAX_KINDS 200

static struct kind read_kind(const struct node *node, struct complaints *complaints)
{
	struct kind kind = { .name = node->key, .label = node->key };
	if (!node_check_keys(node, "a kind", NAMES("label", "clause", "class", "rule", "shape"),
			     complaints))
		return kind;
	const char *label = node_text(node_get(node, "label"), complaints);
	if (label)
		kind.label = label;
	kind.clause = node_text(node_get(node, "clause"), complaints);
	int choice;
	if (node_choice(node_require(node, "class", "a new kind", complaints),
			NAMES("minor", "major", "critical"), &choice, complaints))
		kind.defect_class = CLASS_MINOR + choice;
	if (node_choice(node_get(node, "rule"), NAMES("reject", "review"), &choice, complaints))
		kind.rejects = choice == 0;
	if (node_choice(node_get(node, "shape"),
			NAMES("check", "patch", "dot", "round", "line", "chip"), &choice,
			complaints))
		kind.shape = choice;
	kind.has_rule = kind.rejects;
	kind.sought = SOUGHT_ON_PATTERNS;
	return kind;
}

void kinds_read(struct profile *profile, const struct node *section, struct complaints *complaints)
{
	struct standard *standard = &profile->standard;
	if (!node_expect(section, NODE_MAP, complaints))
		return;
	if (section->count > MAX_KINDS) {
		node_complain(complaints, section, "there may be at most %d kinds", MAX_KINDS);
		return;
	}
	NODE_FOR_EACH(node, section)
		*ARENA_APPEND(&profile->arena, standard->kinds, standard->kind_count) =
			read_kind(node, complaints);
	/* An operator who faces a dead panel chooses the first reason blind. */
	if (!standard->kind_count || !text_same_name(standard->kinds[0].name, "no-display"))
		node_complain(complaints, section,
			      "the kind \"no-display\" must stay, and be first");
}
