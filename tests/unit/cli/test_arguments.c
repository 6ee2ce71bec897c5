#include "cli/command.h"

#include <stdlib.h>

#include "support/support.h"

static struct arguments arguments;
static struct error error;

static void finish(void)
{
	arguments_finish(&arguments);
	error_clear(&error);
}

TestSuite(arguments, .fini = finish);

static bool parse_words(const char *station_file, int count, const char **words)
{
	const struct command *const *command = commands;

	while (strcmp((*command)->name, "inspect") != 0)
		command++;
	arguments_finish(&arguments);
	setenv("PANELQC_CONFIG", scratch_file("bench/station.yaml", station_file), 1);
	return arguments_parse(&arguments, *command, count, (char **)words, &error);
}

#define parse(station_file, ...) \
	parse_words(station_file, sizeof((const char *[]){ __VA_ARGS__ }) / sizeof(char *), \
		    (const char *[]){ __VA_ARGS__ })

Test(arguments, the_command_line_wins_over_the_station_file)
{
	cr_assert(parse("Lot: A\nplan: dots\nlegacy: Yes\n", "--lot=B"));
	cr_expect_str_eq(arguments_text(&arguments, "lot", ""), "B");
	cr_expect_str_eq(arguments_text(&arguments, "plan", ""), "dots");
	cr_expect(arguments_flag(&arguments, "legacy"));
}

Test(arguments, a_path_in_the_station_file_starts_at_its_folder)
{
	cr_assert(parse("log: records\npanel: generic\n", "--json"));
	cr_expect_str_eq(arguments_text(&arguments, "log", ""), scratch_path("bench/records"));
	cr_expect_str_eq(arguments_text(&arguments, "panel", ""), "generic");
}

Test(arguments, a_bad_setting_names_its_line)
{
	int zoom;

	cr_expect_not(parse("lot: A\npannel: x\n", "--json"));
	expect_error(&error, "station.yaml:2: \"pannel\" is not a key of a station file; did you");
	cr_assert(parse("lot: A\nzoom: big\n", "--json"));
	cr_expect_not(arguments_int(&arguments, "zoom", 1, 16, &zoom, &error));
	expect_error(&error, "station.yaml:2: zoom: \"big\" is not a number");
}

Test(arguments, an_option_never_swallows_the_next_one_as_its_value)
{
	cr_expect_not(parse("", "--lot", "--serial", "1"));
	expect_error(&error, "--lot needs a value");
}

Test(arguments, a_size_is_from_1_to_16384)
{
	const char *const bad[] = { "0x10", "10x0",  "16385x1", "800",
				    "800x", "8x4x2", "-1x1",    "4294967297x1" };
	int width, height;

	cr_assert(parse("", "--size", "16384 X 1"));
	cr_assert(arguments_size(&arguments, "size", &width, &height, &error));
	cr_expect(width == 16384 && height == 1);
	for (size_t i = 0; i < ARRAY_LENGTH(bad); i++) {
		cr_assert(parse("", "--size", bad[i]));
		cr_expect_not(arguments_size(&arguments, "size", &width, &height, &error), "%s",
			      bad[i]);
	}
}
