#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/date.h"
#include "base/node.h"
#include "base/text.h"
#include "cli/print.h"
#include "report/pdf/wording.h"

#define USUAL_COLUMNS 80
#define COLUMNS_FOR_OPERATOR 100
#define LEAST_WHY_COLUMNS 16
#define GAP_COLUMNS 2
#define LABEL_COLUMNS 13

/* 0 for a pipe or a file. */
static int screen_columns(void)
{
	struct winsize size = { 0 };
	long stated = strtol(getenv("COLUMNS") ?: "", NULL, 10);

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	return stated > 0 ? (int)MIN(stated, UINT16_MAX) : size.ws_col;
}

static int page_columns(void)
{
	return screen_columns() ?: USUAL_COLUMNS;
}

/* How many bytes of the text fit in so many columns. */
static int bytes_that_fit(const char *text, int columns)
{
	const char *end = text;

	for (const char *next = text; *next; end = next)
		if ((columns -= character_columns(text_next_character(&next))) < 0)
			break;
	return (int)(end - text);
}

/* The bytes of a text's first line, when it is folded between its words. */
static int first_line_length(const char *text, int columns)
{
	int length = bytes_that_fit(text, columns);
	const char *blank = text[length] ? memrchr(text, ' ', length + 1) : NULL;

	return blank && blank > text ? (int)(blank - text) : length;
}

static const char *verdict_words(enum outcome outcome, enum defect_class defect_class,
				 struct arena *arena)
{
	return arena_format(arena, "%s%s%s", outcome == OUTCOME_VOID ? "VOID" : outcome_headline(outcome) ?: "-",
			    defect_class ? " " : "", defect_class_name(defect_class) ?: "");
}

/* What makes a run less than it seems. */
static void add_cautions(struct buffer *text, const struct record *record)
{
	if (record_is_trial(record))
		buffer_join(text, "; ",
			    record->soak   ? "soak"
			    : record->demo ? "sample"
					   : "preview");
	if (record->retest_of)
		buffer_join(text, "; ", "retest");
}

/* A pass says what it covers, unless that is everything. */
static void add_coverage(struct buffer *text, const struct record *record, struct arena *arena)
{
	struct check_results results =
		record_check_results(record, (struct check_basis){ 0 }, arena);
	struct buffer done = { 0 };

	for (size_t i = 0; i < results.count; i++)
		if (results.items[i].complete && results.items[i].check)
			buffer_join(&done, ", ", results.items[i].check);
	if (!done.length)
		buffer_join(text, "; ", "no check completed");
	else if (record->verdict.not_measured.count ||
		 !check_results_settle(&results, CHECK_VISUAL))
		buffer_join_format(text, "; ", "only %s", done.data);
	if (results.unattended)
		buffer_join(text, "; ", "by camera alone");
	if (!results.driven)
		buffer_join(text, "; ", "no display driven");
	buffer_finish(&done);
}

static const char *why_of(const struct record *record, struct arena *arena)
{
	const struct amendment *deciding = record_deciding_amendment(record);
	const struct violation *gravest = record_gravest(record);
	struct buffer why = { 0 };

	add_cautions(&why, record);
	if (deciding && record->final_outcome != record->verdict.outcome)
		buffer_join_format(&why, "; ", "was %s: %s", outcome_names[record->verdict.outcome],
				   deciding->why ?: "-");
	else if (!outcome_is_judged(record->verdict.outcome))
		buffer_join(&why, "; ", record->reason ?: "-");
	else if (record->verdict.violation_count)
		buffer_join(&why, "; ", gravest->reason ?: gravest->text ?: "-");
	if (record->final_outcome == OUTCOME_PASS)
		add_coverage(&why, record, arena);
	return buffer_keep(&why, arena);
}

json_t *history_row(const struct record *record)
{
	struct arena arena = { 0 };
	json_t *row = json_object();

	json_put(row, "ended", date_local_time_text(record->ended).text);
	json_put(row, "serial", record->serial);
	json_put(row, "lot", record->lot);
	json_put(row, "operator", record->operator_name);
	json_put(row, "verdict", verdict_words(record->final_outcome, record->final_class, &arena));
	json_put(row, "why", why_of(record, &arena));
	arena_finish(&arena);
	return row;
}

/* The rest of a long reason goes into rows that are otherwise blank. */
static void add_folded(json_t *lines, const json_t *row, const char *const *keys, int columns)
{
	char *why = text_printable(json_text_at(row, "why"));
	const char *rest = why;

	do {
		int length = first_line_length(rest, columns);
		json_t *line = json_deep_copy(row);
		for (const char *const *key = keys; rest > why && *key; key++)
			json_put(line, *key, "");
		json_object_set_new(line, "why", json_stringn(rest, length));
		json_array_append_new(lines, line);
		rest += length + strspn(rest + length, " ");
	} while (*rest);
	free(why);
}

/* Only the reason is folded, and only for a screen: in a pipe, each record is one line. */
void print_history_table(json_t *rows)
{
	const char *const *narrow = NAMES("ended", "serial", "lot", "verdict", "why");
	const char *const *wide = NAMES("ended", "serial", "lot", "operator", "verdict", "why");
	int left = page_columns();
	const char *const *keys = left < COLUMNS_FOR_OPERATOR ? narrow : wide;
	json_t *lines = json_array();

	for (const char *const *key = keys; key[1]; key++)
		left -= table_column_width(rows, *key) + GAP_COLUMNS;
	for (size_t i = 0; i < json_array_size(rows); i++)
		add_folded(lines, json_array_get(rows, i), keys,
			   screen_columns() ? MAX(left, LEAST_WHY_COLUMNS) : INT32_MAX);
	print_table(lines, keys);
	json_decref(lines);
}

/* A labelled text, folded between its words. Nothing is printed for an empty one. */
static void print_fact(const char *label, const char *text)
{
	char *printable = text_printable(text ?: "");
	int room = MAX(page_columns() - LABEL_COLUMNS - GAP_COLUMNS, LEAST_WHY_COLUMNS);

	for (const char *rest = printable; *rest; rest += strspn(rest, " "), label = "") {
		int length = first_line_length(rest, room);
		printf("  %-*s%.*s\n", LABEL_COLUMNS, label, length, rest);
		rest += length;
	}
	free(printable);
}

static const char *describe_mark(const struct mark *mark, struct arena *arena)
{
	static const char *const colours[] = { "red", "green", "blue", "whole pixel" };
	struct buffer text = { 0 };

	for (const char *letter = mark->kind ?: "?"; *letter; letter++)
		buffer_add(&text, *letter == '-' ? " " : letter, 1);
	if (mark->px.x.known)
		buffer_format(&text, " at %g, %g px", mark->px.x.value, mark->px.y.value);
	else if (mark->at.x.known)
		buffer_format(&text, " at %g, %g mm", mark->at.x.value, mark->at.y.value);
	if (mark->has_channel)
		buffer_format(&text, ", %s", colours[mark->channel]);
	if (mark->has_side)
		buffer_format(&text, ", %s side", side_names[mark->side]);
	for (const enum dimension *size = mark_sizes; *size; size++)
		if (mark->sizes[*size].known)
			buffer_format(&text, ", %s %g %s", mark_size_names[*size],
				      mark->sizes[*size].value,
				      *size == DIMENSION_Z ? "of the glass" : "mm");
	if (mark->row)
		buffer_format(&text, ", %s", mark->row);
	if (mark->step)
		buffer_format(&text, ", on %s", mark->step);
	if (mark->note)
		buffer_format(&text, ": %s", mark->note);
	return buffer_keep(&text, arena);
}

static const char *describe_measurement(const struct measurement *each, struct arena *arena)
{
	struct buffer text = { 0 };

	buffer_format(&text, "%s:", each->label ?: each->quantity ?: "-");
	if (each->bound)
		buffer_format(&text, " %s", value_bound_names[each->bound]);
	if (each->value.known)
		buffer_format(&text, " %.10g%s%s", each->value.value,
			      each->unit && *each->unit ? " " : "", each->unit ?: "");
	else
		buffer_add_text(&text, " no value");
	if (each->limit)
		buffer_format(&text, " (%s): %s", each->limit, measurement_result(each));
	return buffer_keep(&text, arena);
}

static void print_findings(const struct record *record, struct arena *arena)
{
	const struct verdict *verdict = &record->verdict;
	struct texts unmeasured = { 0 };

	for (size_t i = 0; i < verdict->violation_count; i++) {
		const struct violation *each = &verdict->violations[i];
		print_fact(each->outcome == OUTCOME_REVIEW ? "In doubt" : "Why",
			   arena_format(arena, "%s%s%s", each->clause ?: "",
					each->clause ? ": " : "",
					wording_finding(each->text ?: "-", arena)));
	}
	for (size_t i = 0; i < record->findings.mark_count; i++)
		print_fact(arena_format(arena, "Defect %zu", i + 1),
			   describe_mark(&record->findings.marks[i], arena));
	for (size_t i = 0; i < verdict->measurement_count; i++)
		print_fact(i ? "" : "Measured",
			   describe_measurement(&verdict->measurements[i], arena));
	for (size_t i = 0; i < verdict->not_measured.count; i++)
		texts_add_once(&unmeasured,
			       verdict_check_of(verdict, verdict->not_measured.items[i])
				       ?: verdict->not_measured.items[i],
			       arena);
	print_fact("Not measured", texts_join(unmeasured, ", ", arena));
	for (size_t i = 0; i < record->deviations.count; i++)
		print_fact("Deviation", record->deviations.items[i]);
}

static const char *signature(const char *operator_name, const char *time, struct arena *arena)
{
	return arena_format(arena, "(%s, %s)", operator_name ?: "-",
			    date_local_time_text(time).text);
}

static void print_attachment(const struct attachment *attachment, struct arena *arena)
{
	const struct attached_photo *photo = &attachment->photo;
	struct buffer text = { 0 };

	if (attachment->defect.known)
		buffer_format(&text, "of defect %.0f", attachment->defect.value + 1);
	if (photo->size)
		buffer_join_format(&text, ", ", "%s, %d kB",
				   text_equal(photo->type, "image/png") ? "PNG" : "JPEG",
				   (photo->size - 1) / 1000 + 1);
	if (attachment->note)
		buffer_join(&text, ": ", attachment->note);
	buffer_join(&text, " ", signature(attachment->operator_name, attachment->time, arena));
	print_fact(photo->size ? "Photo" : "Note", buffer_keep(&text, arena));
}

static const char *describe_role(const struct lot_record *counted)
{
	static const char *const roles[ROLE_COUNT] = {
		[ROLE_COUNTS] = "yes, for what it was the first to check",
		[ROLE_RETEST] = "no: it is a retest, and the first verdict stands",
		[ROLE_VOIDED] = "no: it is void",
		[ROLE_NOT_JUDGED] = "no: it says nothing of the panel",
		[ROLE_OTHER_PANEL] = "no: it is of another panel than the lot's",
		[ROLE_TRIAL] = "no: it is a trial",
	};

	if (counted->unit && counted->unit->record == counted)
		return "yes";
	if (counted->contributes && counted->role == ROLE_RETEST)
		return "no: the unit was judged twice, and the worse verdict stands";
	return roles[counted->role];
}

void print_run(const struct record *record, size_t number, const struct lot_record *counted)
{
	struct arena arena = { 0 };
	struct buffer verdict = { 0 };

	print_line("Run %s %s: %s", number ? arena_format(&arena, "%zu,", number) : "of",
		   date_local_time_text(record->ended).text,
		   verdict_words(record->final_outcome, record->final_class, &arena));
	print_fact("Unit",
		   arena_format(&arena, "%s, %s, %s%s", record->serial ?: "-", record->panel ?: "-",
				record->lot ? "lot " : "no lot", record->lot ?: ""));
	print_fact("Inspected",
		   arena_format(&arena, "by %s at %s, plan %s", record->operator_name ?: "-",
				record->station ?: "-", record->plan ?: "-"));
	if (record->amendment_count)
		buffer_format(&verdict, "at first %s",
			      verdict_words(record->verdict.outcome, record->verdict.defect_class,
					    &arena));
	add_cautions(&verdict, record);
	if (record->final_outcome == OUTCOME_PASS)
		add_coverage(&verdict, record, &arena);
	print_fact("Remarks", buffer_keep(&verdict, &arena));
	print_fact("Why", record->reason);
	print_findings(record, &arena);
	for (size_t i = 0; i < record->amendment_count; i++) {
		const struct amendment *each = &record->amendments[i];
		const char *what =
			each->action == AMEND_VOID
				? ""
				: arena_format(
					  &arena, "as %s: ",
					  verdict_words(each->outcome, each->defect_class, &arena));
		print_fact(each->action == AMEND_VOID ? "Voided" : "Resolved",
			   arena_format(&arena, "%s%s %s", what, each->why ?: "-",
					signature(each->operator_name, each->time, &arena)));
	}
	for (size_t i = 0; i < record->attachment_count; i++)
		print_attachment(&record->attachments[i], &arena);
	print_fact("Counts", counted ? describe_role(counted) : NULL);
	print_fact("Record", record->id);
	putchar('\n');
	arena_finish(&arena);
}

void print_standing(const char *lot, const struct lot_unit *unit, size_t number)
{
	struct arena arena = { 0 };
	const char *where = lot ? arena_format(&arena, "In lot %s", lot) : "Outside any lot";

	if (!unit) {
		print_line("%s, it has no verdict that counts.", where);
	} else {
		print_line("%s, %s counts as %s, by %s%s.", where, unit->record->serial,
			   verdict_words(unit->outcome, unit->defect_class, &arena),
			   number ? arena_format(&arena, "run %zu", number)
				  : arena_format(&arena, "its run of %s",
						 date_local_time_text(unit->record->ended).text),
			   unit->record->trial ? ", which is only a rehearsal" : "");
		if (unit->record->results->stricter)
			print_fact("By the lot",
				   unit->gravest->text ?: "its profile is stricter than the run's");
	}
	arena_finish(&arena);
}
