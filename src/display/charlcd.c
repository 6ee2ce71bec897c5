#include "display/backends.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/clock.h"
#include "pattern/cells.h"

#define COMMAND "\033[L"
#define GLYPH_WIDTH 5
#define GLYPH_HEIGHT 8
#define LINE_ADDRESSES 64
/* A character LCD has no frame rate. Moving patterns count their frames at this one. */
#define REFRESH_MHZ 60000

struct charlcd {
	struct display display;
	struct characters module;
	char *device, *name;
	int fd;
	bool started; /* the controller was reset, and holds the glyphs below */
	struct glyph glyphs[CELLS_MAX_GLYPHS];
	int glyph_count;
};

static struct charlcd *charlcd_of(struct display *display)
{
	return CONTAINER_OF(display, struct charlcd, display);
}

static bool send_bytes(struct charlcd *lcd, const char *bytes, size_t length, struct error *error)
{
	while (length) {
		ssize_t written = write(lcd->fd, bytes, length);

		if (written < 0 && errno == EINTR)
			continue;
		if (written <= 0) {
			lcd->started = false;
			return error_station(error, "cannot write to %s: %m", lcd->device);
		}
		bytes += written;
		length -= written;
	}
	return true;
}

static bool send_text(struct charlcd *lcd, const char *text, struct error *error)
{
	return send_bytes(lcd, text, strlen(text), error);
}

/* Resets the controller, which may be newly plugged in. The newline ends a half-written command. */
static void add_start(struct charlcd *lcd, struct buffer *out)
{
	buffer_format(out, "\n" COMMAND "I" COMMAND "c" COMMAND "b" COMMAND "%c",
		      lcd->module.controller_lines == 2 ? 'N' : 'n');
	lcd->started = true;
	lcd->glyph_count = 0;
}

static void add_glyphs(struct charlcd *lcd, const struct cells *cells, struct buffer *out)
{
	for (int i = 0; i < cells->glyph_count; i++) {
		const struct glyph *glyph = &cells->glyphs[i];

		if (i < lcd->glyph_count && !memcmp(glyph, &lcd->glyphs[i], sizeof(*glyph)))
			continue;
		buffer_format(out, COMMAND "G%d", i);
		for (int y = 0; y < GLYPH_HEIGHT; y++)
			buffer_format(out, "%02x", glyph->rows[y]);
		buffer_add_text(out, ";");
		lcd->glyphs[i] = *glyph;
		lcd->glyph_count += i == lcd->glyph_count;
	}
}

/* The kernel takes no address, but works one out from a column and a row. */
static void add_move(const struct characters *module, int row, struct buffer *out)
{
	int address = module->row_addresses[row];
	int x = address % LINE_ADDRESSES, y = address / LINE_ADDRESSES;

	/* The kernel calls the second halves of a four-row module's two lines rows 2 and 3. */
	if (module->rows > 2 && module->controller_lines == 2 && x == module->columns) {
		x = 0;
		y += 2;
	}
	buffer_format(out, COMMAND "x%dy%d;", x, y);
}

static bool show(struct display *display, struct picture *picture, struct shown *shown,
		 struct error *error)
{
	struct charlcd *lcd = charlcd_of(display);
	const struct characters *module = &lcd->module;
	struct buffer out = { 0 };
	struct cells cells;

	if (!cells_from_picture(module, picture, &cells, error))
		return error_within(error, "%s cannot show this picture", lcd->device);
	if (!lcd->started)
		add_start(lcd, &out);
	add_glyphs(lcd, &cells, &out);
	for (int row = 0; row < module->rows; row++) {
		add_move(module, row, &out);
		buffer_add(&out, &cells.codes[row * module->columns], module->columns);
	}
	buffer_format(&out, COMMAND "D" COMMAND "%c", picture->backlight_off ? '-' : '+');
	bool sent = send_bytes(lcd, out.data, out.length, error);
	buffer_finish(&out);
	*shown = (struct shown){ .time_ns = clock_now_ns() };
	return sent;
}

static bool switch_off(struct display *display, struct error *error)
{
	return send_text(charlcd_of(display), COMMAND "d" COMMAND "-", error);
}

static bool reprobe(struct display *display, struct error *error)
{
	(void)error;
	charlcd_of(display)->started = false;
	return true;
}

/* The device cannot be read, so what it showed before cannot be put back. */
static void destroy(struct display *display)
{
	struct charlcd *lcd = charlcd_of(display);
	struct error ignored = { 0 };

	if (lcd->started)
		send_text(lcd, "\f" COMMAND "D" COMMAND "+", &ignored);
	error_clear(&ignored);
	close(lcd->fd);
	free(lcd->device);
	free(lcd->name);
	free(lcd);
}

static bool check_profile(const struct profile *profile, struct error *error)
{
	const struct characters *module = &profile->characters;

	if (!module->columns)
		return error_input(error,
				   "the output lcd drives a character module, and the profile %s "
				   "is not one; name the module with --panel, or use --output kms",
				   profile->name);
	if (module->cell_width_dots != GLYPH_WIDTH || module->cell_height_dots > GLYPH_HEIGHT)
		return error_input(error,
				   "the output lcd can light cells of 5x8 or 5x7 dots, and those "
				   "of %s have %dx%d",
				   profile->name, module->cell_width_dots,
				   module->cell_height_dots);
	return true;
}

static const char *way_out(int cause)
{
	if (cause == EBUSY)
		return "; it takes one program at a time, so stop the other";
	if (cause == EACCES)
		return "; this user needs permission to write to it";
	return cause == ENOENT ? "; the kernel's hd44780 driver makes it, see panelqc-station(7)"
			       : "";
}

/* Gives -1 on failure. Only a device is accepted, so that a mistyped path overwrites no file. */
static int open_device(const char *device, struct error *error)
{
	int fd = open(device, O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	struct stat status;

	if (fd < 0) {
		error_set(error, ERROR_STATION, "cannot open %s: %m%s", device, way_out(errno));
	} else if (fstat(fd, &status) != 0 || !S_ISCHR(status.st_mode)) {
		error_set(error, ERROR_STATION, "%s is not a character device, as %s is", device,
			  CHARLCD_DEFAULT_DEVICE);
		close(fd);
		return -1;
	}
	return fd;
}

struct display *charlcd_open(const char *device, const struct display_request *request,
			     struct error *error)
{
	static const struct display_ops ops = { show, .switch_off = switch_off, .reprobe = reprobe,
						.destroy = destroy };
	const struct profile *profile = request->profile;

	device = device ?: CHARLCD_DEFAULT_DEVICE;
	int fd = check_profile(profile, error) ? open_device(device, error) : -1;
	if (fd < 0)
		return NULL;
	struct charlcd *lcd = alloc_zeroed(1, sizeof(*lcd));

	lcd->module = profile->characters;
	lcd->fd = fd;
	lcd->device = alloc_string(device);
	lcd->name = alloc_format("lcd:%s", device);
	lcd->display = (struct display){
		.ops = &ops,
		.name = lcd->name,
		.format = "characters",
		.width_px = profile->standard.geometry.width_px,
		.height_px = profile->standard.geometry.height_px,
		.refresh_mhz = REFRESH_MHZ,
	};
	return &lcd->display;
}
