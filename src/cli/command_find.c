#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "base/file.h"
#include "camera/snapshot.h"
#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "station/finds.h"

#define PHOTO_MAX_BYTES (400 << 20)

static bool take_colour(struct subject *subject, const struct pattern *pattern, struct error *error)
{
	uint32_t color = 0;

	if (pattern_plain_color(pattern, &color)) {
		color &= 0xffffff;
		if (color == (color & 0xff) * 0x010101) {
			subject->colour = color ? FIELD_WHITE : FIELD_BLACK;
			return true;
		}
		for (subject->colour = FIELD_RED; subject->colour <= FIELD_BLUE; subject->colour++)
			if (!(color & ~(0xff0000u >> 8 * subject->colour)))
				return true;
	}
	return error_input(error,
			   "dots cannot be sought on the pattern \"%s\"; photograph white, black, "
			   "red, green, blue or gray:N",
			   pattern->name);
}

static bool take_subject(struct subject *subject, const struct arguments *arguments,
			 const struct profile *profile, struct error *error)
{
	const struct geometry *geometry = &profile->standard.geometry;

	if (!geometry->width_px)
		return error_input(error,
				   "the profile \"%s\" has no size; add --size WxH, or name "
				   "a panel with --panel",
				   profile->name);
	*subject = (struct subject){
		{ geometry->width_px, geometry->height_px, geometry->round },
		geometry->pitch_y_mm ? (double)geometry->pitch_x_mm / geometry->pitch_y_mm : 1,
		geometry->monochrome,
	};
	struct catalog *catalog = options_open_catalog(arguments, error);
	const struct pattern *pattern =
		catalog ? catalog_pattern(catalog, arguments_text(arguments, "pattern", NULL),
					  error)
			: NULL;
	bool taken = pattern && take_colour(subject, pattern_for(pattern, profile), error);
	catalog_destroy(catalog);
	return taken;
}

static bool check_not_same(const char *photo, const char *out, struct error *error)
{
	struct stat a, b;

	if (out && !strcmp(out, "-"))
		return error_input(error, "the marked picture needs a file's name");
	if (out && !stat(photo, &a) && !stat(out, &b) && a.st_dev == b.st_dev &&
	    a.st_ino == b.st_ino)
		return error_input(error, "%s: the marked picture would replace the photo", out);
	return true;
}

static json_t *point_json(struct point point)
{
	return json_pack("[oo]", json_rounded(point.x, 1), json_rounded(point.y, 1));
}

/* As a station would mark them, if nobody had looked. */
static struct unit_finds marks_of(const struct snapshot *snapshot, const struct profile *profile,
				  struct arena *arena)
{
	struct unit_finds marks = { 0 };

	finds_append(&marks, &snapshot->finds, &profile->standard, arena);
	for (size_t i = 0; i < MIN(marks.count, snapshot->finds.count); i++) {
		struct mark *mark = &marks.items[i].mark;
		struct point place = snapshot->finds.items[i].photo_px;
		mark->unconfirmed = true;
		mark->photo_px =
			(struct pair){ number_rounded(place.x, 1), number_rounded(place.y, 1) };
		if (!mark->note && snapshot->finds.items[i].may_be_dust)
			mark->note = "may be dust";
	}
	return marks;
}

static json_t *snapshot_json(const struct snapshot *snapshot, struct unit_finds marks)
{
	json_t *json = json_object(), *corners = json_array(), *defects = json_array();
	json_t *warnings = json_from_texts(snapshot->warnings);

	for (size_t i = 0; i < ARRAY_LENGTH(snapshot->corners); i++)
		json_array_append_new(corners, point_json(snapshot->corners[i]));
	for (size_t i = 0; i < marks.count; i++)
		json_array_append_new(defects, mark_to_json(&marks.items[i].mark));
	json_put(json, "corners", corners);
	json_put(json, "scale", json_rounded(snapshot->scale, 2));
	json_put(json, "within_px", snapshot->within_px ? json_integer(snapshot->within_px) : NULL);
	json_put(json, "margin_px", snapshot->margin_px);
	json_put(json, "corner_px", snapshot->corner_px);
	json_put(json, "warnings", warnings);
	json_put(json, "defects", defects);
	return json;
}

static void print_mark(size_t number, const struct mark *mark)
{
	static const char *const colours[] = { "red", "green", "blue", "all" };

	print_line("%3zu  %-11s  %-5s  pixel %4.0f, %4.0f   photo %4.0f, %4.0f%s%s", number,
		   mark->kind, mark->has_channel ? colours[mark->channel] : "", mark->px.x.value,
		   mark->px.y.value, mark->photo_px.x.value, mark->photo_px.y.value,
		   mark->note ? "   " : "", mark->note ?: "");
}

static void print_snapshot(const struct snapshot *snapshot, struct unit_finds marks)
{
	size_t count = marks.count;

	if (count)
		print_line("%zu %s to look at. One photo can only suggest: confirm by eye.", count,
			   count == 1 ? "place" : "places");
	else
		print_line("Nothing was found in this photo. That is no pass: nothing proves that "
			   "it would show a dot.");
	for (size_t i = 0; i < count; i++)
		print_mark(i + 1, &marks.items[i].mark);
	print_line("%s", "");
	print_line("The panel's top is taken to be at the photo's %s, and not mirrored.",
		   snapshot->is_turned ? "right" : "top");
	if (snapshot->within_px)
		print_line("Places are good to about %d px, at %.1f camera pixels a panel pixel.",
			   snapshot->within_px, snapshot->scale);
	print_line(
		"The outermost %d px were not searched, nor the corners for %d px along each edge.",
		snapshot->margin_px, snapshot->corner_px);
	for (size_t i = 0; i < snapshot->warnings.count; i++)
		print_line("Warning: %s", snapshot->warnings.items[i]);
}

static enum exit_status find(const struct arguments *arguments, const struct profile *profile,
			     const struct subject *subject, struct error *error)
{
	const char *path = arguments->operands[0], *out = arguments_text(arguments, "out", NULL);
	struct buffer bytes = { 0 };
	struct photo photo;
	struct arena arena = { 0 };
	struct snapshot snapshot = { 0 };

	if (!check_not_same(path, out, error) || !file_read(path, PHOTO_MAX_BYTES, &bytes, error)) {
		buffer_finish(&bytes);
		return EXIT_BY_ERROR;
	}
	bool done = photo_decode(&photo, bytes.data, bytes.length, error);
	buffer_finish(&bytes);
	struct exposure exposure = done ? exposure_of(&photo) : (struct exposure){ 0 };
	done = done && snapshot_examine(&snapshot, &exposure, subject, &arena, error);
	if (!done)
		error_prefix(error, "%s", strcmp(path, "-") ? path : "standard input");
	else if (out)
		done = snapshot_write_marked(&snapshot, &exposure.photo, out, error);
	struct unit_finds marks = marks_of(&snapshot, profile, &arena);
	if (done && arguments_flag(arguments, "json"))
		print_json(snapshot_json(&snapshot, marks));
	else if (done)
		print_snapshot(&snapshot, marks);
	exposure_finish(&exposure);
	arena_finish(&arena);
	return !done ? EXIT_BY_ERROR : snapshot.finds.count ? EXIT_REVIEW : EXIT_PASS;
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	struct profile *profile = options_open_profile(arguments, error);
	struct subject subject;
	enum exit_status status = profile && take_subject(&subject, arguments, profile, error)
					  ? find(arguments, profile, &subject, error)
					  : EXIT_BY_ERROR;

	profile_destroy(profile);
	return status;
}

static const struct option_spec options[] = {
	{ "pattern", "NAME", "what the panel shows: white, black, red, green, blue or gray:N",
	  OPTION_REQUIRED },
	OPTION_PANEL,
	OPTION_SIZE,
	OPTION_PATTERNS,
	{ "out", "MARKED.png", "write the photo with the finds marked", 0, 'o' },
	OPTION_JSON,
	{ 0 },
};

const struct command command_find = {
	.name = "find",
	.group = GROUP_INSPECT,
	.summary = "Suggest dots, specks and lines in one photo of a plain field",
	.operands = "PHOTO",
	.least_operands = 1,
	.most_operands = 1,
	.options = options,
	.example = "panelqc find photo.jpg --pattern white --size 1920x1080 -o marked.png",
	.run = run,
};
