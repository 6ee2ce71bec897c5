#include "base/text.h"
#include "profile/sections.h"

static bool merges_by_key(const struct node *node)
{
	return node->type == NODE_MAP && !assumed_is(node);
}

static bool drops(const struct node *node)
{
	return node->type == NODE_SCALAR && text_same_name(node->text, "none");
}

struct node merge_nodes(struct arena *arena, const struct node *inherited, const struct node *own)
{
	struct node merged = *own;
	if (!merges_by_key(inherited) || !merges_by_key(own))
		return merged;
	merged.key = inherited->key;
	merged.children = arena_zeroed(arena, inherited->count + own->count, sizeof(struct node));
	merged.count = 0;
	NODE_FOR_EACH(old, inherited) {
		const struct node *change = node_get(own, old->key);
		if (!change)
			merged.children[merged.count++] = *old;
		else if (!drops(change))
			merged.children[merged.count++] = merge_nodes(arena, old, change);
	}
	NODE_FOR_EACH(added, own)
		if (!node_get(inherited, added->key))
			merged.children[merged.count++] = *added;
	return merged;
}
