#include "display/backlight.h"

#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/decimal.h"
#include "base/file.h"
#include "base/rescue.h"
#include "base/text.h"
#include "display/fb.h"

#define CLASS_FOLDER "/sys/class/backlight"
#define LEVEL_FORMAT "%d\n"
/* bl_power takes the framebuffer's blanking levels. */
#define POWER_ON "0\n"
#define POWER_OFF "4\n"

struct backlight {
	char *name;
	int fd, most;
	int level; /* as last set; -1 while it is as it was found */
	char found[16]; /* the first brightness as text, for a signal handler to write */
	int power_fd; /* of bl_power, which overrides the brightness; -1 if there is none */
	char found_power[3];
	bool refused; /* the last setting failed, so `level` is not to be trusted */
	bool linear; /* the light is in proportion to the brightness */
};

static bool read_level(const char *folder, const char *file, int *level, struct error *error)
{
	char *path = alloc_format("%s/%s", folder, file);
	struct buffer text = { 0 };
	bool read = file_read(path, 1 << 16, &text, error);

	buffer_truncate(&text, strcspn(buffer_text(&text), "\n"));
	read = read && (decimal_parse_int(buffer_text(&text), 0, INT_MAX, level, error) ||
			error_within(error, "%s", path));
	buffer_finish(&text);
	free(path);
	return read;
}

void backlight_list(json_t *list)
{
	struct error error = { 0 };
	struct arena arena = { 0 };

	for (const char **next = file_list(CLASS_FOLDER "/*", &arena); *next; next++) {
		const char *folder = *next, *path = arena_format(&arena, "%s/brightness", folder);
		int level, most;
		if (read_level(folder, "brightness", &level, &error) &&
		    read_level(folder, "max_brightness", &most, &error))
			json_array_append_new(list,
					      json_pack("{sn so si si sb}", "output", "backlight",
							json_text(basename(folder)), "brightness",
							level, "max_brightness", most, "writable",
							!access(path, W_OK)));
	}
	arena_finish(&arena);
	error_clear(&error);
}

/* A monitor on a cable has its own light, which sysfs does not reach. */
static bool is_cabled(const char *connector)
{
	static const char *const cabled[] = { "HDMI", "DP-", "DVI", "VGA", "Com", "SVIDEO", "TV" };

	for (size_t i = 0; i < ARRAY_LENGTH(cabled); i++)
		if (text_starts_with(connector, cabled[i]))
			return true;
	return false;
}

/* Some drivers put a backlight under its connector. Otherwise we trust only a sole backlight. */
char *backlight_of_output(const char *output)
{
	if (text_starts_with(output, "fb:"))
		return fb_backlight("/sys/class", output + 3);
	if (!text_starts_with(output, "kms:") || is_cabled(output + 4))
		return NULL;
	struct arena arena = { 0 };
	const char *under_ours = arena_format(&arena, "-%s/", output + 4);
	const char **found = file_list(CLASS_FOLDER "/*", &arena);
	char *name = NULL;

	for (size_t i = 0; found[i] && !name; i++) {
		char *path = realpath(found[i], NULL);
		if (path && (strstr(path, under_ours) || (!found[1] && !strstr(path, "/drm/card"))))
			name = alloc_string(basename(found[i]));
		free(path);
	}
	arena_finish(&arena);
	return name;
}

static bool write_text(int fd, const char *text)
{
	ssize_t length = strlen(text);

	return pwrite(fd, text, length, 0) == length;
}

static void restore(void *data)
{
	struct backlight *backlight = data;

	if (backlight->level < 0)
		return;
	write_text(backlight->fd, backlight->found);
	write_text(backlight->power_fd, backlight->found_power);
	backlight->level = -1;
}

/* A bl_power that can only be read still tells why nothing lights. */
static void open_power(struct backlight *backlight, const char *folder)
{
	char *path = alloc_format("%s/bl_power", folder);

	backlight->power_fd = open(path, (access(path, W_OK) ? O_RDONLY : O_RDWR) | O_CLOEXEC);
	if (pread(backlight->power_fd, backlight->found_power, 2, 0) < 1)
		strcpy(backlight->found_power, POWER_ON);
	free(path);
}

static bool is_linear(const char *folder)
{
	char *path = alloc_format("%s/scale", folder);
	struct buffer text = { 0 };
	struct error absent = { 0 };
	bool linear = file_read(path, 64, &text, &absent) &&
		      text_starts_with(buffer_text(&text), "linear");

	error_clear(&absent);
	buffer_finish(&text);
	free(path);
	return linear;
}

struct backlight *backlight_open(const char *name, struct error *error)
{
	char *folder = alloc_format("%s%s", strchr(name, '/') ? "" : CLASS_FOLDER "/", name);
	char *path = alloc_format("%s/brightness", folder);
	struct backlight *backlight = NULL;
	int level, most, fd;

	if (!read_level(folder, "brightness", &level, error) ||
	    !read_level(folder, "max_brightness", &most, error)) {
		error_prefix(error, "the backlight %s", name);
	} else if ((fd = open(path, O_WRONLY | O_CLOEXEC)) < 0) {
		error_set(error, ERROR_STATION, "the backlight cannot be set: %s: %m", path);
	} else {
		backlight = alloc_zeroed(1, sizeof(*backlight));
		*backlight = (struct backlight){ alloc_string(name), fd, most, -1 };
		snprintf(backlight->found, sizeof(backlight->found), LEVEL_FORMAT, level);
		open_power(backlight, folder);
		backlight->linear = is_linear(folder);
		rescue_arm(RESCUE_BACKLIGHT, restore, backlight);
	}
	free(path);
	free(folder);
	return backlight;
}

void backlight_destroy(struct backlight *backlight)
{
	if (!backlight)
		return;
	restore(backlight);
	rescue_disarm(RESCUE_BACKLIGHT);
	close(backlight->fd);
	if (backlight->power_fd >= 0)
		close(backlight->power_fd);
	free(backlight->name);
	free(backlight);
}

const char *backlight_name(const struct backlight *backlight)
{
	return backlight->name;
}

bool backlight_can_dim(const struct backlight *backlight)
{
	return backlight->most > 1;
}

/*
 * A scale that is not known to be linear may follow the eye, and a fifth of it is then nearly dark.
 * There the share is CIE 1976 lightness, which is still a dimming if the scale is linear after all.
 */
static int level_for(const struct backlight *backlight, int percent)
{
	double share = percent / 100.0;

	if (percent == 0 || percent == 100)
		return percent ? backlight->most : 0;
	int level =
		lround(backlight->most * (backlight->linear ? share : 1.16 * cbrt(share) - 0.16));

	return MAX(1, MIN(level, backlight->most - 1));
}

/* The kernel also writes bl_power, as it switches the panel, so it is read afresh. */
static bool power_on(const struct backlight *backlight, struct error *error)
{
	char now;

	return pread(backlight->power_fd, &now, 1, 0) < 1 || now == *POWER_ON ||
	       write_text(backlight->power_fd, POWER_ON) ||
	       error_station(error, "the backlight %s is off, and its bl_power cannot be written",
			     backlight->name);
}

bool backlight_set(struct backlight *backlight, int percent, struct error *error)
{
	int level = level_for(backlight, percent);

	/* fbtft's has no levels at all, and only bl_power switches it. */
	if (backlight->most && level == backlight->level && !backlight->refused)
		return true;
	char *text = alloc_format(LEVEL_FORMAT, level);
	backlight->level = level;
	bool set = write_text(backlight->fd, text) ||
		   error_station(error, "the backlight %s cannot be set: %m", backlight->name);
	free(text);
	/* On some drivers a brightness of 0 is only the dimmest. */
	if (!percent)
		write_text(backlight->power_fd, POWER_OFF);
	backlight->refused = !set || (percent && !power_on(backlight, error));
	return !backlight->refused;
}

void backlight_leave(struct backlight *backlight)
{
	backlight->level = -1;
}

void backlight_restore(struct backlight *backlight)
{
	restore(backlight);
}
