#include "cli/print_lot.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/node.h"
#include "cli/print.h"
#include "cli/table.h"

#define PAGE_WIDTH 78

static int count_at(const json_t *object, const char *key)
{
	return (int)json_number_at(object, key);
}

static void print_fact(const char *label, const char *text)
{
	if (text)
		print_line("%-10s%s", label, text);
}

static void print_terms(const json_t *status)
{
	const char *why = json_text_at(status, "severity_why");

	print_line("%-10s%d x %s", "Units", count_at(status, "size"),
		   json_text_at(status, "panel"));
	print_fact("Supplier", json_text_at(status, "supplier"));
	print_fact("Order", json_text_at(status, "order"));
	print_fact("Received", json_text_at(status, "received"));
	print_line("%-10sMIL-STD-105E single sampling, level %s, code letter %s", "Plan",
		   json_text_at(status, "level"), json_text_at(status, "letter"));
	print_line("%-10s%s%s%s", "Severity", json_text_at(status, "severity"), why ? ": " : "",
		   why ?: "");
}

static void print_classes(const json_t *status)
{
	json_t *rows = json_array(), *each;
	const char *name;

	json_object_foreach(json_object_get(status, "classes"), name, each) {
		json_t *row = json_copy(each);
		json_object_set_new(row, "class", json_text(name));
		json_array_append_new(rows, row);
	}
	table_print(rows,
		    NAMES("class", "aql", "n", "ac", "re", "inspected", "defective", "decision"));
	json_decref(rows);
	json_object_foreach(json_object_get(status, "without_aql"), name, each) {
		const char *taker = json_text_at(each, "counted_as");
		bool has_total = json_object_get(json_object_get(status, "classes"), "total");
		print_line("%d failed as %s, which has no AQL: %s%s.", count_at(each, "defective"),
			   name,
			   taker       ? "counted as "
			   : has_total ? "counted in the total only"
				       : "not counted against the lot",
			   taker ?: "");
	}
}

void print_lot_uncounted(const json_t *counts)
{
	static const struct {
		const char *key, *one, *many;
	} kinds[] = {
		{ "beyond_sample", "unit beyond the sample", "units beyond the sample" },
		{ "retests", "retest", "retests" },
		{ "voided", "void record", "void records" },
		{ "not_judged", "error or aborted record", "error or aborted records" },
		{ "other_panel", "record of another panel", "records of other panels" },
		{ "trials", "preview, sample or soak record", "preview, sample or soak records" },
	};
	struct buffer text = { 0 };

	for (size_t i = 0; i < ARRAY_LENGTH(kinds); i++) {
		int count = count_at(counts, kinds[i].key);
		if (count)
			buffer_format(&text, "%s%d %s", text.length ? ", " : "", count,
				      count == 1 ? kinds[i].one : kinds[i].many);
	}
	if (text.length)
		print_line("Not counted: %s.", buffer_text(&text));
	buffer_finish(&text);
}

static void print_deadlines(const json_t *status)
{
	json_t *rows = json_array(), *deadline;
	size_t index;

	json_array_foreach(json_object_get(status, "deadlines"), index, deadline)
		json_array_append_new(rows, json_pack("{sO? sO? sO? sO?}", "deadline",
						      json_object_get(deadline, "what"), "last_day",
						      json_object_get(deadline, "date"), "within",
						      json_object_get(deadline, "text"), "clause",
						      json_object_get(deadline, "clause")));
	if (json_array_size(rows)) {
		putchar('\n');
		table_print(rows, NAMES("deadline", "last_day", "within", "clause"));
	}
	json_decref(rows);
}

static void print_reviews(const json_t *status)
{
	const json_t *serials = json_object_get(status, "to_review");

	for (size_t i = 0; i < json_array_size(serials); i++)
		print_line("For \"panelqc resolve\": %s",
			   json_string_value(json_array_get(serials, i)));
}

void print_lot(const json_t *status)
{
	const char *decision = json_text_at(status, "decision");

	print_line("Lot %s: %s", json_text_at(status, "lot"),
		   !strcmp(decision, "accept")   ? "ACCEPT"
		   : !strcmp(decision, "reject") ? "REJECT"
						 : "OPEN");
	print_line("%s", json_text_at(status, "why"));
	putchar('\n');
	print_terms(status);
	putchar('\n');
	print_classes(status);
	print_reviews(status);
	print_lot_uncounted(status);
	print_deadlines(status);
}

void print_lot_pull(const json_t *status)
{
	const json_t *place;
	size_t index;
	int n = count_at(status, "n"), width = snprintf(NULL, 0, "  %d", count_at(status, "size"));
	size_t in_a_row = width * 10 <= PAGE_WIDTH ? 10 : 5;

	putchar('\n');
	if (n == count_at(status, "size"))
		print_line("Inspect the whole lot. Count its units from 1, as they are packed.");
	else
		print_line("Pull these %d units. Count through the lot from 1, as it is packed.",
			   n);
	print_line("Inspect them in this order, row by row (seed %.0f):",
		   json_number_at(status, "seed"));
	json_array_foreach(json_object_get(status, "pull"), index, place)
		printf("%*d%s", width, (int)json_integer_value(place),
		       (index + 1) % in_a_row && (int)index + 1 < n ? "" : "\n");
}
