#include "measure/trace/head.h"

#include <ctype.h>
#include <string.h>

#include "base/node.h"

#define HEADING_ROWS 3
/* Some oscilloscopes write their settings beside the first rows of data. */
#define SIDE_ROWS 24
#define KEY_PUNCTUATION " \t,;:=|\"'()[]_"

size_t head_split(const char *line, char separator, struct cell *cells)
{
	size_t count = 0;

	while (line && count < HEAD_MOST_COLUMNS)
		line = cell_read(line, separator, &cells[count++]);
	for (size_t i = count; i < HEAD_MOST_COLUMNS; i++)
		cells[i] = (struct cell){ .text = "" };
	return count;
}

static bool word_is(const char *word, size_t length, const char *const *names)
{
	for (; *names; names++)
		if (strlen(*names) == length && !strncasecmp(word, *names, length))
			return true;
	return false;
}

static void read_heading(const struct cell *cell, struct heading *heading)
{
	for (size_t at = 0; cell->kind == CELL_TEXT && at < cell->length; at++) {
		const char *word = cell->text + at;
		size_t length = cell_word_length(word);
		size_t skip = length > 4 && !strncasecmp(word, "time", 4) ? 4 : 0;
		double unit_s = cell_time_unit(word + skip, length - skip);
		if (word_is(word, length, NAMES("millis", "micros")))
			unit_s = tolower(word[2]) == 'l' ? 1e-3 : 1e-6;
		heading->unit_s = heading->unit_s ?: unit_s;
		heading->is_time |= unit_s || word_is(word, length,
						      NAMES("t", "time", "timestamp", "zeit",
							    "temps", "tiempo", "tempo"));
		heading->is_index |= word_is(word, length,
					     NAMES("index", "sample", "samples", "sequence", "n",
						   "no", "nr", "point", "points"));
		at += length;
	}
}

/* Between blanks, "Time (ms)  Light (V)" is two headings, not four. */
static void join_units(struct cell *cells, size_t count)
{
	size_t kept = 0;

	for (size_t i = 0; i < count; i++) {
		struct cell cell = cells[i];
		cells[i] = (struct cell){ .text = "" };
		if (kept && strchr("([/", cell.text[0]) && !strchr("([", cells[kept - 1].text[0]))
			cells[kept - 1].length = cell.text + cell.length - cells[kept - 1].text;
		else
			cells[kept++] = cell;
	}
}

struct heading head_heading(const struct head *head, size_t first_row, char separator,
			    size_t column)
{
	struct heading heading = { 0 };
	struct cell cells[HEAD_MOST_COLUMNS];

	for (size_t row = first_row, seen = 0; row-- > 0 && seen < HEADING_ROWS;) {
		const char *line = head->lines[row];
		line += strspn(line, separator == ';' ? "#%/! " : "#;%/! ");
		size_t count = head_split(line, separator, cells);
		if (!*line)
			continue;
		/* A setting such as "Time base,5 ms" is no heading. */
		if (seen++ && (count < 2 || cell_is_numeric(&cells[1]) || strpbrk(line, ":=")))
			break;
		if (separator == ' ')
			join_units(cells, count);
		if (!memchr(cells[column].text, '=', cells[column].length) &&
		    !memchr(cells[column].text, ':', cells[column].length))
			read_heading(&cells[column], &heading);
	}
	return heading;
}

/* The end of the key in the line, whatever its letter case and whether its words are joined. */
static const char *find_key(const char *line, const char *key)
{
	for (const char *start = line; *start; start++) {
		const char *at = start, *letter = key;
		if (start > line && isalpha((unsigned char)start[-1]))
			continue;
		for (; *letter; letter++) {
			if (*letter == ' ')
				at += *at == ' ' || *at == '_' || *at == '-';
			else if (tolower((unsigned char)*at++) != *letter)
				break;
		}
		if (!*letter && !isalpha((unsigned char)*at))
			return at;
	}
	return NULL;
}

/* "Interval (ms): 0.5" or "Rate,10 kSa/s", from the end of the key. */
static double value_after(const char *at, char separator, bool is_rate)
{
	struct cell cell;
	double unit = 1;

	at += strspn(at, KEY_PUNCTUATION);
	size_t length = cell_word_length(at);
	if (length && !is_rate)
		unit = cell_time_unit(at, length);
	else if (length)
		unit = *at == 'k' ? 1e3 : *at == 'M' ? 1e6 : *at == 'G' ? 1e9 : 1;
	at += length + strspn(at + length, "/s" KEY_PUNCTUATION);
	const char *end = cell_read_quantity(at, separator != ',', &cell);
	if (!end)
		return 0;
	/* In a rate, kS/s and MS/s are not milliseconds. */
	const char *word = at + strspn(at, "0123456789.,+-eE ");
	if (is_rate && (*word == 'k' || *word == 'M' || *word == 'G') && word[1] == 'S' &&
	    !isalpha((unsigned char)word[2]))
		return cell.value * (*word == 'k' ? 1e3 : 1e9);
	if (!is_rate && cell.kind == CELL_NUMBER && unit == 1) {
		end += strspn(end, KEY_PUNCTUATION);
		unit = cell_time_unit(end, cell_word_length(end)) ?: 1;
	}
	return cell.value * (cell.kind == CELL_SECONDS ? 1 : unit);
}

static double value_below(const struct head *head, size_t row, const char *key_end, char separator)
{
	struct cell keys[HEAD_MOST_COLUMNS], values[HEAD_MOST_COLUMNS];
	size_t count = head_split(head->lines[row], separator, keys);

	head_split(head->lines[row + 1], separator, values);
	for (size_t i = 0; i < count; i++)
		if (key_end > keys[i].text && key_end <= keys[i].text + keys[i].length &&
		    keys[i].text + keys[i].length <= key_end + strspn(key_end, " ") &&
		    cell_is_numeric(&values[i]))
			return values[i].value;
	return 0;
}

static double find_value(const struct head *head, size_t first_row, char separator,
			 const char *const *keys, bool is_rate)
{
	for (; *keys; keys++) {
		for (size_t row = 0; row < first_row + SIDE_ROWS && row < head->count; row++) {
			const char *end = find_key(head->lines[row], *keys);
			double value = end ? value_after(end, separator, is_rate) : 0;
			if (end && !value && row + 1 < first_row)
				value = value_below(head, row, end, separator);
			if (value > 0)
				return value;
		}
	}
	return 0;
}

double head_interval(const struct head *head, size_t first_row, char separator)
{
	double interval = find_value(head, first_row, separator,
				     NAMES("sample interval", "sampling interval", "sample period",
					   "sampling period", "x increment", "x incr", "x inc",
					   "time step", "delta t", "delta x", "h resolution", "dt",
					   "increment", "interval"),
				     false);
	double rate = find_value(head, first_row, separator,
				 NAMES("sample rate", "sampling rate", "sample frequency",
				       "sampling frequency", "scan rate", "fs"),
				 true);

	return interval ?: rate ? 1 / rate : 0;
}

double head_time_unit(const struct head *head, size_t first_row)
{
	const char *const *keys = NAMES("horizontal units", "horizontal unit", "time units",
					"time unit", "x units", "x unit", "h unit", "time in");

	for (size_t row = 0; row < first_row + SIDE_ROWS && row < head->count; row++) {
		for (const char *const *key = keys; *key; key++) {
			const char *at = find_key(head->lines[row], *key);
			if (!at)
				continue;
			at += strspn(at, KEY_PUNCTUATION);
			return cell_time_unit(at, cell_word_length(at));
		}
	}
	return 0;
}
