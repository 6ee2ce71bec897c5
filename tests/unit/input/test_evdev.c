#include "input/evdev.h"
#include "recorder.h"

static void expect_why_none(const char *devices, const char *part)
{
	struct loop *loop = loop_create();
	struct keymap *keymap = keymap_create();
	struct evdev_settings settings = { devices, NULL, keymap, recorder_sink() };
	struct evdev *evdev = evdev_create(loop, &settings, &(struct error){ 0 });

	cr_assert_not_null(evdev);
	expect_contains(evdev_why_none(evdev), part);
	evdev_destroy(evdev);
	keymap_destroy(keymap);
	loop_destroy(loop);
}

Test(evdev, a_named_device_that_is_missing_is_awaited)
{
	expect_why_none(scratch_path("by-id/scanner"), "by-id/scanner: not plugged in");
}

Test(evdev, a_file_that_is_no_input_device_is_named)
{
	expect_why_none(scratch_file("notes", "text"), "notes: not an input device");
}
