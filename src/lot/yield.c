#include "lot/yield.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

/* An old record's violation has no reason, so its sentence is cut down to one. */
static const char *reason_in_sentence(const char *text, struct arena *arena)
{
	static const char *const ends[] = { ":",          ", ",   " (",
					    " at ",       " is ", " together near ",
					    " cannot be " };
	size_t count_length = strspn(text, "0123456789.");
	char *reason =
		arena_string(arena, text[count_length] == ' ' ? text + count_length + 1 : text);

	for (size_t i = 0; i < ARRAY_LENGTH(ends); i++) {
		char *end = strstr(reason, ends[i]);
		if (end && end > reason)
			*end = '\0';
	}
	return text_capitalise(reason);
}

static const char *key_of(const char *clause, const char *reason, struct arena *arena)
{
	struct buffer key = { 0 };

	buffer_format(&key, "%s\n", clause ?: "");
	for (const char *word = reason; *word; word += strspn(word, " ")) {
		size_t length = strcspn(word, " "), stem = length;
		while (stem > 1 && strchr("es", word[stem - 1]))
			stem--;
		buffer_format(&key, "%.*s ", (int)stem, word);
		word += length;
	}
	return buffer_keep(&key, arena);
}

static void add_reason(struct yield_figures *figures, const struct violation *gravest,
		       struct arena *arena)
{
	struct arena scratch = { 0 };
	const char *reason =
		gravest->reason
			?: reason_in_sentence(gravest->text ?: "No reason recorded", &scratch);
	const char *key = key_of(gravest->clause, reason, &scratch);
	size_t at = 0;

	while (at < figures->pareto_count && strcmp(figures->pareto[at].key, key) != 0)
		at++;
	if (at == figures->pareto_count)
		*ARENA_APPEND(arena, figures->pareto, figures->pareto_count) =
			(struct pareto_row){ NULL, arena_text(arena, gravest->clause),
					     arena_string(arena, key), .only_old = true };
	struct pareto_row *row = &figures->pareto[at];
	if (!row->reason || strlen(reason) < strlen(row->reason))
		row->reason = arena_string(arena, reason);
	row->units++;
	row->only_old &= !gravest->reason;
	arena_finish(&scratch);
}

static bool yield_covers(const struct yield *yield, const struct lot_record *record)
{
	return strcmp(record->ended, yield->scope.from ?: "") >= 0 &&
	       (!yield->scope.until || strcmp(record->ended, yield->scope.until) < 0);
}

void yield_add(struct yield *yield, const struct lot *lot)
{
	struct yield_figures *figures =
		lot->status.roles.rehearsal ? &yield->rehearsed : &yield->figures;

	for (size_t i = 0; i < lot->record_count; i++)
		figures->roles.count[lot->records[i].role] += yield_covers(yield, &lot->records[i]);
	for (size_t i = 0; i < lot->unit_count; i++) {
		const struct lot_unit *unit = &lot->units[i];
		if (!yield_covers(yield, unit->record))
			continue;
		*ARENA_APPEND(&yield->arena, figures->seconds, figures->unit_count) =
			unit->record->seconds;
		figures->passed += unit->outcome == OUTCOME_PASS;
		figures->reviews += unit->outcome == OUTCOME_REVIEW;
		figures->failed += unit->outcome == OUTCOME_FAIL;
		if (unit->outcome == OUTCOME_FAIL)
			add_reason(figures, unit->gravest, &yield->arena);
	}
}

static int most_first(const void *left, const void *right)
{
	const struct pareto_row *a = left, *b = right;
	return b->units - a->units ?: strverscmp(a->key, b->key);
}

/* An old "Mura" is what a new record calls "Mura (cloudy patch)". */
static void merge_old_reasons(struct yield_figures *figures, struct arena *arena)
{
	for (size_t i = figures->pareto_count; i-- > 0;) {
		struct pareto_row *old = &figures->pareto[i], *heir = NULL;
		for (size_t j = 0; old->only_old && j < figures->pareto_count; j++) {
			struct pareto_row *row = &figures->pareto[j];
			const char *cut = reason_in_sentence(row->reason, arena);
			if (!row->only_old && !strcmp(key_of(row->clause, cut, arena), old->key) &&
			    (!heir || strcmp(row->key, heir->key) < 0))
				heir = row;
		}
		if (!heir)
			continue;
		heir->units += old->units;
		*old = figures->pareto[--figures->pareto_count];
	}
}

static void work_out(struct yield_figures *figures)
{
	size_t count = figures->unit_count;
	double sum = 0;
	int so_far = 0;

	qsort(figures->seconds, count, sizeof(*figures->seconds), compare_doubles);
	for (size_t i = 0; i < count; i++)
		sum += figures->seconds[i];
	figures->percent = number_rounded(100.0 * figures->passed / count, 2);
	figures->mean_s = number_rounded(sum / count, 2);
	figures->median_s = number_rounded(
		(figures->seconds[(count - 1) / 2] + figures->seconds[count / 2]) / 2, 2);
	if (figures->pareto_count)
		qsort(figures->pareto, figures->pareto_count, sizeof(*figures->pareto), most_first);
	for (size_t i = 0; i < figures->pareto_count; i++) {
		struct pareto_row *row = &figures->pareto[i];
		so_far += row->units;
		row->percent = number_rounded(100.0 * row->units / figures->failed, 1).value;
		row->cumulative_percent = number_rounded(100.0 * so_far / figures->failed, 1).value;
	}
}

/* As within a lot, trials are counted only where there is nothing else. */
void yield_conclude(struct yield *yield)
{
	struct yield_figures *shown = &yield->figures;
	bool rehearsal = !shown->unit_count && yield->rehearsed.unit_count;
	struct lot_roles other = rehearsal ? shown->roles : yield->rehearsed.roles;

	if (rehearsal)
		*shown = yield->rehearsed;
	shown->roles.rehearsal = rehearsal;
	for (enum lot_role role = 0; role < ROLE_COUNT; role++) {
		bool was_counted = role == ROLE_COUNTS || role == ROLE_RETEST;
		shown->roles.count[was_counted && !rehearsal ? ROLE_TRIAL : role] +=
			other.count[role];
	}
	merge_old_reasons(shown, &yield->arena);
	if (shown->unit_count)
		work_out(shown);
}

void yield_finish(struct yield *yield)
{
	arena_finish(&yield->arena);
}

json_t *pareto_to_json(const struct yield_figures *figures)
{
	json_t *pareto = json_array();

	for (size_t i = 0; i < figures->pareto_count; i++) {
		const struct pareto_row *row = &figures->pareto[i];
		json_t *item = json_object();
		json_put(item, "reason", row->reason);
		json_put(item, "clause", row->clause);
		json_put(item, "units", row->units);
		json_put(item, "percent", row->percent);
		json_put(item, "cumulative_percent", row->cumulative_percent);
		json_array_append_new(pareto, item);
	}
	return pareto;
}

json_t *yield_to_json(const struct yield_figures *figures)
{
	json_t *json = json_object();

	json_put(json, "units", (int)figures->unit_count);
	json_put(json, "passed", figures->passed);
	json_put(json, "failed", figures->failed);
	json_put(json, "reviews", figures->reviews);
	json_put(json, "first_pass_yield_percent", figures->percent);
	json_put(json, "seconds_per_unit", json_null());
	if (figures->unit_count) {
		json_t *pace = json_put_object(json, "seconds_per_unit");
		json_put(pace, "mean", figures->mean_s);
		json_put(pace, "median", figures->median_s);
	}
	json_put(json, "pareto", pareto_to_json(figures));
	lot_roles_to_json(json, &figures->roles);
	return json;
}
