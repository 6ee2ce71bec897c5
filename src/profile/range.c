#include "profile/range.h"

static bool read_columns(struct range *range, const struct node *node,
			 struct complaints *complaints)
{
	if (!node_check_keys(node, "a range", NAMES("min", "typ", "max"), complaints))
		return false;
	range->has_min = node_decimal(node_get(node, "min"), &range->min, complaints);
	range->has_typ = node_decimal(node_get(node, "typ"), &range->typ, complaints);
	range->has_max = node_decimal(node_get(node, "max"), &range->max, complaints);
	return (size_t)range->has_min + range->has_typ + range->has_max == node->count;
}

bool range_read(struct range *range, const struct node *node, struct complaints *complaints)
{
	*range = (struct range){ .node = node };
	if (!node)
		return true;
	if (node->type == NODE_SCALAR) {
		range->has_typ = node_decimal(node, &range->typ, complaints);
		return range->has_typ;
	}
	if (!read_columns(range, node, complaints))
		return false;
	if ((range->has_min && !range_holds(range, range->min)) ||
	    (range->has_typ && !range_holds(range, range->typ))) {
		node_complain(complaints, node, "%s: min, typ and max must be in rising order",
			      node->key);
		return false;
	}
	return true;
}

bool range_holds(const struct range *range, decimal value)
{
	return (!range->has_min || value >= range->min) && (!range->has_max || value <= range->max);
}
