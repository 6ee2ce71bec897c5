/* A row of a datasheet's table: {min: 862, typ: 1056, max: 1200}, or a typical value alone. */
#pragma once

#include "base/node.h"

struct range {
	const struct node *node; /* NULL if the row was left out */
	decimal min, typ, max;
	bool has_min, has_typ, has_max;
};

/* False only after a complaint: a NULL node is a range that holds everything. */
bool range_read(struct range *range, const struct node *node, struct complaints *complaints);
bool range_holds(const struct range *range, decimal value);
