/*
 * Values out of a YAML tree. Every reader takes a NULL node, which stands for a key that was left
 * out: it then gives false or NULL, leaves the value alone and does not complain. Keys and choices
 * match by text_same_name.
 */
#pragma once

#include "base/decimal.h"
#include "base/document.h"

#define NODE_FOR_EACH(child, parent) \
	for (const struct node *(child) = node_first(parent); (child); \
	     (child) = node_next((parent), (child)))

const struct node *node_first(const struct node *parent);
const struct node *node_next(const struct node *parent, const struct node *child);

#define node_complain(node, ...) complain_at((node)->complaints, node, __VA_ARGS__)
/*
 * An error in a file, but only a warning in a profile that a log has kept. Use it for any new
 * refusal of a profile, so that old logs keep opening.
 */
#define node_distrust(node, ...) \
	complaints_add((node)->complaints, \
		       (node)->complaints->forgives ? SEVERITY_WARNING : SEVERITY_ERROR, \
		       (node)->file, (node)->line, __VA_ARGS__)
#define node_warn(node, ...) warn_at((node)->complaints, node, __VA_ARGS__)
/* Turns the error, if one is set, into a complaint at the node, and clears it. */
void node_complain_of(const struct node *node, struct error *error);

/* NULL if `map` is not a map or lacks the key. */
const struct node *node_get(const struct node *map, const char *key);
/* As node_get, and complains that `what` ("a row") needs the key. */
const struct node *node_require(const struct node *map, const char *key, const char *what);
/* True for a map. Complains of each key outside the NULL-ended `keys`, naming the nearest one. */
bool node_check_keys(const struct node *node, const char *what, const char *const *keys);
/* The same, where `hint_for` allocates what follows the complaint of an unknown key. */
bool node_check_keys_hinting(const struct node *node, const char *what, const char *const *keys,
			     char *(*hint_for)(const struct node *child, const char *const *keys));
bool node_expect(const struct node *node, enum node_type type);

/* A scalar that is not empty. */
const char *node_text(const struct node *node);
bool node_int(const struct node *node, int least, int most, int *value);
bool node_bool(const struct node *node, bool *value);
/* One of the NULL-ended `names`, as its index. */
bool node_choice(const struct node *node, const char *const *names, int *index);

/* A NULL-ended list in place, for the functions above: NAMES("min", "max"). */
#define NAMES(...) ((const char *const[]){ __VA_ARGS__, NULL })
