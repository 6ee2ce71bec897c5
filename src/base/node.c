#include "base/node.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

const struct node *node_first(const struct node *parent)
{
	return parent && parent->count ? parent->children : NULL;
}

const struct node *node_next(const struct node *parent, const struct node *child)
{
	return child + 1 < parent->children + parent->count ? child + 1 : NULL;
}

static const char *name_of(const struct node *node)
{
	return node->key ? node->key : "this";
}

const struct node *node_get(const struct node *map, const char *key)
{
	if (!map || map->type != NODE_MAP)
		return NULL;
	NODE_FOR_EACH(child, map)
		if (text_same_name(child->key, key))
			return child;
	return NULL;
}

const struct node *node_require(const struct node *map, const char *key, const char *what)
{
	const struct node *child = node_get(map, key);

	if (!child && map && map->type == NODE_MAP)
		node_complain(map, "%s needs \"%s\"", what, key);
	return child;
}

void node_complain_of(const struct node *node, struct error *error)
{
	if (error->message)
		node_complain(node, "%s", error->message);
	error_clear(error);
}

bool node_expect(const struct node *node, enum node_type type)
{
	static const char *const shapes[] = {
		[NODE_SCALAR] = "a single value",
		[NODE_LIST] = "a list",
		[NODE_MAP] = "a set of \"key: value\" pairs",
	};

	if (node && node->type != type)
		node_complain(node, "%s must be %s", name_of(node), shapes[type]);
	return node && node->type == type;
}

static char *suggest_key(const struct node *child, const char *const *keys)
{
	return suggestion_among(child->key, keys);
}

bool node_check_keys(const struct node *node, const char *what, const char *const *keys)
{
	return node_check_keys_hinting(node, what, keys, suggest_key);
}

bool node_check_keys_hinting(const struct node *node, const char *what, const char *const *keys,
			     char *(*hint_for)(const struct node *child, const char *const *keys))
{
	if (!node)
		return false;
	if (node->type != NODE_MAP)
		return node_complain(node, "%s must be a set of \"key: value\" pairs", what);
	NODE_FOR_EACH(child, node) {
		if (text_find_name(child->key, keys) >= 0) {
			if (node_get(node, child->key) != child)
				node_complain(child, "\"%s\" is set twice", child->key);
			continue;
		}
		char *hint =
			strpbrk(child->key, "<>=")
				? alloc_string("; join comparisons with \"and\", not with a comma")
				: hint_for(child, keys);
		node_complain(child, "\"%s\" is not a key of %s%s", child->key, what, hint);
		free(hint);
	}
	return true;
}

const char *node_text(const struct node *node)
{
	if (!node_expect(node, NODE_SCALAR))
		return NULL;
	if (*node->text)
		return node->text;
	node_complain(node, "%s has no value (one that starts with # needs quotes)", name_of(node));
	return NULL;
}

bool node_int(const struct node *node, int least, int most, int *value)
{
	const char *text = node_text(node);
	struct error error = { 0 };

	if (!text || decimal_parse_int(text, least, most, value, &error))
		return text;
	if (node->key)
		error_prefix(&error, "%s", node->key);
	node_complain_of(node, &error);
	return false;
}

bool node_bool(const struct node *node, bool *value)
{
	const char *text = node_text(node);

	if (!text)
		return false;
	int index = text_find_name(text, NAMES("no", "yes", "false", "true", "off", "on"));
	if (index < 0)
		return node_complain(node, "%s must be yes or no, not \"%s\"", name_of(node), text);
	*value = index % 2;
	return true;
}

bool node_choice(const struct node *node, const char *const *names, int *index)
{
	const char *text = node_text(node);

	if (!text)
		return false;
	int found = text_find_name(text, names);
	if (found < 0) {
		char *hint = suggestion_among(text, names);
		node_complain(node, "%s cannot be \"%s\"%s", name_of(node), text, hint);
		free(hint);
		return false;
	}
	*index = found;
	return true;
}
