#include "report/pareto.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

struct pareto_reason {
	char *key; /* the same for "1 bright dot" and "2 bright dots" */
	char *label, *clause;
	size_t units;
};

/* The start of a violation's text, without the unit's own count, place, size and note. */
static char *label_of(const char *text)
{
	static const char *const ends[] = { ":", ", ", " (", " at ", " is ", " together near " };
	size_t count_length = strspn(text, "0123456789.");
	char *label = alloc_string(text[count_length] == ' ' ? text + count_length + 1 : text);

	for (size_t i = 0; i < ARRAY_LENGTH(ends); i++) {
		char *end = strstr(label, ends[i]);
		if (end && end > label)
			*end = '\0';
	}
	label[0] = (char)toupper((unsigned char)label[0]);
	return label;
}

static char *key_of(const char *clause, const char *label)
{
	struct buffer key = { 0 };

	buffer_format(&key, "%s\n", clause ?: "");
	for (const char *word = label; *word; word += strspn(word, " ")) {
		size_t length = strcspn(word, " "), stem = length;
		while (stem > 1 && strchr("es", word[stem - 1]))
			stem--;
		buffer_format(&key, "%.*s ", (int)stem, word);
		word += length;
	}
	return buffer_take(&key);
}

static struct pareto_reason *find_or_add(struct pareto *pareto, const char *clause,
					 const char *label)
{
	char *key = key_of(clause, label);

	for (size_t i = 0; i < pareto->reason_count; i++) {
		if (!strcmp(pareto->reasons[i].key, key)) {
			free(key);
			return &pareto->reasons[i];
		}
	}
	struct pareto_reason *reason = ARRAY_APPEND(pareto->reasons, pareto->reason_count);
	*reason = (struct pareto_reason){ key, alloc_string(label),
					  clause ? alloc_string(clause) : NULL };
	return reason;
}

void pareto_add(struct pareto *pareto, const json_t *record)
{
	const char *verdict =
		json_text_at(record, "final_verdict") ?: json_text_at(record, "verdict");
	const json_t *gravest = json_array_get(json_object_get(record, "violations"), 0);

	if (strcmp(verdict ?: "", "fail") != 0)
		return;
	char *label = label_of(json_text_at(gravest, "text") ?: "No reason recorded");
	struct pareto_reason *reason = find_or_add(pareto, json_text_at(gravest, "clause"), label);
	if (strlen(label) < strlen(reason->label))
		alloc_replace(&reason->label, alloc_string(label));
	reason->units++;
	pareto->unit_count++;
	free(label);
}

static int most_first(const void *left, const void *right)
{
	const struct pareto_reason *a = left, *b = right;

	return (a->units < b->units) - (a->units > b->units) ?: strverscmp(a->key, b->key);
}

json_t *pareto_rows(struct pareto *pareto)
{
	json_t *rows = json_array();
	size_t so_far = 0;

	if (pareto->reason_count)
		qsort(pareto->reasons, pareto->reason_count, sizeof(*pareto->reasons), most_first);
	for (size_t i = 0; i < pareto->reason_count; i++) {
		const struct pareto_reason *reason = &pareto->reasons[i];
		so_far += reason->units;
		json_array_append_new(
			rows, json_pack("{so so sI so so}", "reason", json_text(reason->label),
					"clause", json_text(reason->clause), "units",
					(json_int_t)reason->units, "percent",
					json_rounded(100.0 * reason->units / pareto->unit_count, 1),
					"cumulative_percent",
					json_rounded(100.0 * so_far / pareto->unit_count, 1)));
	}
	return rows;
}

void pareto_finish(struct pareto *pareto)
{
	for (size_t i = 0; i < pareto->reason_count; i++) {
		free(pareto->reasons[i].key);
		free(pareto->reasons[i].label);
		free(pareto->reasons[i].clause);
	}
	free(pareto->reasons);
}
