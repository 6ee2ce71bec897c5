#include "judge/violation.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define MAX_PLACES 9

void violation_add(struct verdict *verdict, enum outcome outcome, enum defect_class defect_class,
		   const char *clause, struct buffer *text)
{
	size_t position = verdict->violation_count;
	*ARRAY_APPEND(verdict->violations, verdict->violation_count) = (struct violation){
		.outcome = outcome,
		.defect_class = defect_class,
		.clause = clause ? alloc_string(clause) : NULL,
		.text = buffer_take(text),
		.position = position,
	};
}

void violation_add_noun(struct buffer *text, const struct kind *kind, bool plural)
{
	const char *label = kind->label;
	size_t start = text->length;
	buffer_add_text(text, label);
	if (islower((unsigned char)label[1]))
		text->data[start] = (char)tolower((unsigned char)label[0]);
	if (!plural || !isalpha((unsigned char)text->data[text->length - 1]) ||
	    text_ends_with(label, "s"))
		return;
	buffer_add_text(text,
			text_ends_with(label, "ch") || text_ends_with(label, "sh") ? "es" : "s");
}

int violation_places(double value, double limit, int least)
{
	int places = least;
	while (places < MAX_PLACES && value != limit &&
	       fabs(value - limit) < pow(10, -places) / 1.9)
		places++;
	return places;
}

static int gravest_first(const void *left, const void *right)
{
	const struct violation *a = left, *b = right;
	if (a->outcome != b->outcome)
		return (int)b->outcome - (int)a->outcome;
	if (a->defect_class != b->defect_class)
		return (int)b->defect_class - (int)a->defect_class;
	return strverscmp(a->clause ?: "", b->clause ?: "")
		       ?: (a->position > b->position) - (a->position < b->position);
}

void violations_conclude(struct verdict *verdict)
{
	if (verdict->violation_count == 0)
		return;
	qsort(verdict->violations, verdict->violation_count, sizeof(*verdict->violations),
	      gravest_first);
	verdict->outcome = verdict->violations[0].outcome;
	if (verdict->outcome == OUTCOME_FAIL)
		verdict->defect_class = verdict->violations[0].defect_class;
}
