/* Which records a filter takes, in SQL that lets an index find them. */
#include "store/log_private.h"

/* As record_attach has it: a void outranks all, and "fail" sorts before "pass". */
#define FINAL_VERDICT \
	"ifnull((SELECT iif(max(a.verdict) = 'void', 'void', min(a.verdict)) FROM amendments a " \
	"WHERE a.record = records.id AND (a.verdict <> 'pass' OR records.verdict = 'review')), " \
	"records.verdict)"
#define AMENDED_TO_VERDICT "id IN (SELECT record FROM amendments WHERE verdict = ?5)"
/* This lets the index of verdicts and times serve a search by time alone. */
#define ANY_VERDICT "verdict IN ('pass', 'fail', 'review', 'error', 'aborted')"

bool log_filter_is_empty(struct log_filter filter)
{
	return !filter.serial && !filter.lot && !filter.from && !filter.until && !filter.verdict;
}

const char *log_spellings_sql(const struct log *log)
{
	return log->read_version == 1 ? "sequence IN (SELECT sequence FROM records WHERE "
					"serial_key(serial) = serial_key(?1))"
				      : "serial IN (SELECT serial_key(?1) UNION SELECT serial "
					"FROM spellings WHERE unit = serial_key(?1))";
}

/* A + keeps SQLite from a column's index. A serial is narrower than a lot, and that than a day. */
static const char *condition_with(const struct log *log, struct log_filter filter,
				  const char *otherwise, struct arena *arena)
{
	struct buffer sql = { 0 };

	if (filter.serial)
		buffer_format(&sql, "%s AND (?2 IS NULL OR +lot = ?2)",
			      filter.any_spelling ? log_spellings_sql(log) : "serial = ?1");
	else
		buffer_add_text(&sql, filter.lot ? "lot = ?2" : otherwise);
	if (filter.from)
		buffer_add_text(&sql, " AND ended >= ?3");
	if (filter.until)
		buffer_add_text(&sql, " AND ended < ?4");
	buffer_add_text(&sql, filter.verdict ? " AND " FINAL_VERDICT " = ?5" : " AND ?5 IS NULL");
	return buffer_keep(&sql, arena);
}

const char *log_filter_sql(const struct log *log, struct log_filter filter, struct arena *arena)
{
	return condition_with(log, filter, filter.from || filter.until ? ANY_VERDICT : "1", arena);
}

bool log_each_record(struct log *log, struct log_filter filter, log_visitor *visit, void *data,
		     struct error *error)
{
	struct arena arena = { 0 };
	bool ok = log_each_where(log, log_filter_sql(log, filter, &arena),
				 FILTER_PARAMETERS(filter), visit, data, error);

	arena_finish(&arena);
	return ok;
}

/* Gives the records' numbers, the newest first. ?6 is how many. */
static const char *latest_sql(const struct log *log, struct log_filter filter, struct arena *arena)
{
	if (filter.serial || filter.lot)
		return arena_format(
			arena,
			"SELECT sequence FROM records WHERE %s AND (?1 IS NULL OR serial = ?1 OR "
			"NOT EXISTS (SELECT 1 FROM lots WHERE name = records.lot AND "
			"json_extract(lots.body, '$.exact_serials'))) "
			"ORDER BY counts_at DESC, id DESC LIMIT ?6",
			log_filter_sql(log, filter, arena));
	const char *given = arena_format(
		arena,
		"SELECT sequence, ended FROM records WHERE %s "
		"ORDER BY ended DESC, sequence DESC LIMIT ?6",
		condition_with(log, filter, filter.verdict ? "verdict = ?5" : ANY_VERDICT, arena));
	if (!filter.verdict)
		return given;
	return arena_format(arena,
			    "SELECT * FROM (%s) UNION SELECT sequence, ended FROM records WHERE %s "
			    "ORDER BY ended DESC, sequence DESC LIMIT ?6",
			    given, condition_with(log, filter, AMENDED_TO_VERDICT, arena));
}

bool log_each_latest(struct log *log, struct log_filter filter, int most, bool *has_earlier,
		     log_visitor *visit, void *data, struct error *error)
{
	struct arena arena = { 0 };
	struct texts numbers;
	bool ok = database_texts(&log->database, latest_sql(log, filter, &arena),
				 PARAMETERS(filter.serial, filter.lot, filter.from, filter.until,
					    filter.verdict,
					    database_number(most ? most + 1 : -1).text),
				 &numbers, &arena, error);

	*has_earlier = most && numbers.count > (size_t)most;
	for (size_t i = numbers.count - *has_earlier; ok && i-- > 0;)
		ok = log_each_where(log, "sequence = ?", PARAMETERS(numbers.items[i]), visit, data,
				    error);
	arena_finish(&arena);
	return ok;
}
