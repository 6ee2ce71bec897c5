#include "measure/trace/recording.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "measure/trace/parsing.h"

#define HEAD_LINES 6000
#define HEAD_BYTES (4 << 20)
#define FIRST_TAKE_WITHIN 100 /* lines */
#define MOST_TAKE_STRETCH 10
/* Instruments write 9.9e37 for a sample beyond their range. */
#define MOST_VALUE 1e30

struct reader {
	struct recording *recording;
	const char *name;
	struct labels labels;
	struct layout layout;
	int value_column, last_column;
	bool has_takes, keeps_times;
	double *times;
	size_t time_capacity;
	double clock_offset_s;
	size_t rows_since_text, count_before_footer;
	size_t backwards_line, backwards_at; /* where the time first fell; line 0 if it never did */
};

static bool make_room(struct recording *recording, struct error *error)
{
	if (recording->capacity == RECORDING_MOST_SAMPLES)
		return error_input(error,
				   "more than the limit of %d million samples; "
				   "save a shorter recording",
				   RECORDING_MOST_SAMPLES / 1000000);
	recording->capacity = fmin(recording->capacity * 1.25 + 4096, RECORDING_MOST_SAMPLES);
	recording->values = alloc_resize(recording->values, recording->capacity, sizeof(float));
	return true;
}

bool recording_add(struct recording *recording, double value, struct error *error)
{
	if (recording->count == recording->capacity && !make_room(recording, error))
		return false;
	recording->values[recording->count++] = fabs(value) < MOST_VALUE ? value : NAN;
	return true;
}

bool recording_set_channels(struct recording *recording, int count, struct error *error)
{
	recording->channel_count = count;
	return (recording->channel >= 1 && recording->channel <= count) ||
	       error_input(error, "there is no channel %d: the file has %d", recording->channel,
			   count);
}

static void add_time(struct reader *reader, const struct cell *cell, size_t line_number)
{
	size_t at = reader->recording->count - 1;
	double time = cell->value + reader->clock_offset_s;

	if (at == reader->time_capacity) {
		reader->time_capacity = reader->recording->capacity;
		reader->times = alloc_resize(reader->times, reader->time_capacity, sizeof(double));
	}
	if (at && cell->kind == CELL_CLOCK) {
		/* A clock wraps at midnight, at one o'clock, or hourly if it shows only minutes. */
		double fall = reader->times[at - 1] - time;
		double hours = round(fall / 3600) * 3600;
		if (hours > 0 && fabs(fall - hours) < 60) {
			reader->clock_offset_s += hours;
			time += hours;
		}
	}
	if (at && time < reader->times[at - 1] && !reader->backwards_line) {
		reader->backwards_line = line_number;
		reader->backwards_at = at;
	}
	reader->times[at] = time;
}

static void note_text(struct reader *reader)
{
	if (reader->rows_since_text > LAYOUT_STRAY_ROWS)
		reader->count_before_footer = reader->recording->count;
	reader->rows_since_text = 0;
}

static bool read_row(struct reader *reader, const char *line, size_t line_number,
		     struct error *error)
{
	struct recording *recording = reader->recording;
	struct cell time = { 0 }, value = { 0 }, other;
	const char *at = line;

	if (!*line)
		return true;
	for (int column = 0; at && column <= reader->last_column; column++)
		at = cell_read(at, reader->layout.separator,
			       column == reader->value_column         ? &value
			       : column == reader->layout.time_column ? &time
								      : &other);
	bool has_value = cell_is_numeric(&value) && fabs(value.value) < MOST_VALUE;
	if (!has_value && !line[strspn(line, " \t,;|\"")])
		return true;
	/* Among indented rows, "Samples<tab>1000" is a segment's header. */
	if (reader->layout.time_column >= 0
		    ? !cell_is_numeric(&time)
		    : (reader->layout.indented && *line != reader->layout.separator) ||
			      (!has_value && (strchr("#;%/", *line) || value.kind == CELL_EMPTY ||
					      value.length > strlen("overrange")))) {
		note_text(reader);
		return true;
	}
	if (!recording_add(recording, has_value ? value.value : NAN, error))
		return false;
	if (reader->keeps_times)
		add_time(reader, &time, line_number);
	reader->rows_since_text++;
	return true;
}

/* Each take has a rate of its own, and is brought to that of the first. */
static bool read_take(struct recording *recording, const char *line, struct error *error)
{
	struct take_row row;
	size_t first = recording->count;
	bool ok = true;

	if (!take_row_read(line, &row)) {
		recording->lost_takes += row.is_damaged;
		return true;
	}
	recording->interval_s = recording->interval_s ?: row.interval_s;
	double step = recording->interval_given ? 1 : recording->interval_s / row.interval_s;
	if (step > MOST_TAKE_STRETCH || step * MOST_TAKE_STRETCH < 1 ||
	    row.count / step < LAYOUT_LEAST_ROWS)
		ok = error_input(error, "its rows differ too much in their rates; save them apart");
	for (size_t i = 0; ok && i * step <= row.count - 1; i++) {
		size_t at = fmin(i * step, row.count - 2);
		const double *pair = row.samples + at;
		double value = pair[0] + (pair[1] - pair[0]) * (i * step - at);
		ok = fabs(value) < MOST_VALUE ? recording_add(recording, value, error)
					      : error_input(error, "a sample is out of range");
	}
	*ARRAY_APPEND(recording->takes, recording->take_count) =
		(struct take){ { first, recording->count }, row.from, row.to };
	free(row.numbers);
	return ok;
}

static bool read_line(struct reader *reader, const char *line, size_t line_number,
		      struct error *error)
{
	return reader->has_takes ? read_take(reader->recording, line, error)
				 : read_row(reader, line, line_number, error);
}

static bool has_takes(const struct head *head)
{
	struct take_row row = { 0 };
	bool found = false;

	for (size_t i = 0; !found && i < head->count && i < FIRST_TAKE_WITHIN; i++)
		found = take_row_read(head->lines[i], &row);
	free(row.numbers);
	return found;
}

static bool choose_columns(struct reader *reader, struct head *head, struct error *error)
{
	const struct layout *layout = &reader->layout;
	struct recording *recording = reader->recording;

	labels_init(&reader->labels, head);
	if (!layout_find(head, &reader->layout, error) ||
	    !recording_set_channels(recording, layout->channel_count, error))
		return false;
	if (!recording->interval_given && !layout->unit_s)
		return error_input(error,
				   "%s; give the time between samples, as in --interval 50us",
				   layout->time_column < 0
					   ? KEPT("the file has no time base")
					   : KEPT("its rows are numbered, but in no unit of time"));
	reader->value_column = layout->channels[recording->channel - 1];
	reader->last_column = fmax(reader->value_column, layout->time_column);
	if (recording->interval_given)
		return true;
	reader->keeps_times = layout->time_column >= 0;
	recording->interval_s = layout->unit_s;
	recording->in_seconds = layout->unit_s == 1;
	recording->unit_guessed = layout->unit_guessed;
	return true;
}

static bool read_head(struct reader *reader, struct lines *lines, struct error *error)
{
	struct head head = { 0 };
	const char *line;

	for (size_t bytes = 0;
	     head.count < HEAD_LINES && bytes < HEAD_BYTES && (line = lines_next(lines));
	     bytes += strlen(line))
		*ARRAY_APPEND(head.lines, head.count) = alloc_string(line);
	reader->has_takes = has_takes(&head);
	bool ok = reader->has_takes ? recording_set_channels(reader->recording, 1, error)
				    : choose_columns(reader, &head, error);
	for (size_t row = 0; row < head.count; row++) {
		if (ok && row >= reader->layout.first_row)
			ok = read_line(reader, head.lines[row], row + !head.labelled, error);
		free(head.lines[row]);
	}
	free(head.lines);
	return ok;
}

static bool drop_footer(struct reader *reader, struct error *error)
{
	struct recording *recording = reader->recording;

	if (reader->count_before_footer && reader->rows_since_text <= LAYOUT_STRAY_ROWS &&
	    recording->count - reader->count_before_footer <= LAYOUT_STRAY_ROWS)
		recording->count = reader->count_before_footer;
	if (!reader->backwards_line || reader->backwards_at >= recording->count)
		return true;
	if (recording->count - reader->backwards_at > 2)
		return error_input(error,
				   "%s:%zu: the time runs backwards; "
				   "save one recording a file, oldest sample first",
				   reader->name, reader->backwards_line);
	recording->count = reader->backwards_at;
	return true;
}

static bool read_text(struct reader *reader, struct lines *lines, struct error *error)
{
	bool ok = read_head(reader, lines, error);
	const char *line;

	while (ok && (line = lines_next(lines)))
		ok = read_line(reader, labels_strip(&reader->labels, line), lines->number, error);
	return ok;
}

bool recording_read(struct recording *recording, FILE *stream, const char *name,
		    const struct trace_settings *settings, struct error *error)
{
	struct reader reader = { .recording = recording, .name = name };
	unsigned char start[WAV_START_BYTES];
	size_t length = fread(start, 1, sizeof(start), stream);
	struct lines lines;

	*recording = (struct recording){ .interval_s = settings->interval_s,
					 .interval_given = settings->interval_s,
					 .median_levels = settings->median_levels,
					 .channel = settings->channel ?: 1 };
	lines_init(&lines, stream, name, start, length);
	bool ok = wav_is(start, length) ? wav_read(recording, stream, error)
					: read_text(&reader, &lines, error);
	if (lines.error.message)
		ok = error_input(error, "%s", lines.error.message);
	else if (!ok)
		error_prefix(error, "%s", name);
	ok = ok && drop_footer(&reader, error) &&
	     (timebase_apply(recording, reader.times, error) || error_within(error, "%s", name));
	for (size_t i = 0; ok && settings->invert && i < recording->count; i++)
		recording->values[i] = -recording->values[i];
	free(reader.times);
	labels_finish(&reader.labels);
	lines_finish(&lines);
	return ok;
}

void recording_finish(struct recording *recording)
{
	free(recording->values);
	free(recording->gaps);
	free(recording->takes);
}
