#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "report/pdf/report.h"

#define MISSING_SHOWN (8 * strlen("U+0000 "))
#define LOGO_MOST_BYTES (10 << 20)
#define LOGO_PRINTED_BYTES (150 << 10)
/* So that they leave the page to the report. */
#define COMPANY_MOST_BYTES 400
#define COMPANY_MOST_LINES 6
#define PREFIX_MOST_BYTES 24

static void warn_of_missing(const struct font *font)
{
	const char *missing = font_missing(font);
	size_t length = strlen(missing);

	if (!length)
		return;
	if (length > MISSING_SHOWN)
		length = MISSING_SHOWN + strcspn(missing + MISSING_SHOWN, " ");
	char *message = alloc_format(
		"no installed font has %.*s%s, so the report shows empty boxes there.\n"
		"Install one (for Chinese, Debian's fonts-wqy-microhei) and make the report again.",
		(int)length, missing, missing[length] ? " and more" : "");
	print_problem(message);
	free(message);
}

static bool write_report(const struct report *report, const char *path, struct error *error)
{
	struct font *font = font_create();
	bool written = report_write(report, font, path, error);

	if (written)
		warn_of_missing(font);
	font_destroy(font);
	return written;
}

static bool check_request(struct log_filter filter, const char *path, struct error *error)
{
	if (!filter.lot == !filter.serial)
		return error_input(error, "give either --lot or --serial");
	if (!path || !strcmp(path, "-"))
		return error_input(error, "name the PDF to write: -o FILE.pdf");
	return true;
}

static bool read_logo(struct illustration *logo, const char *path, struct error *error)
{
	struct buffer file = { 0 };
	bool read = file_read(path, LOGO_MOST_BYTES, &file, error) &&
		    (illustration_read(logo, &file, LOGO_PRINTED_BYTES, error) ||
		     error_within(error, "%s", path));

	buffer_finish(&file);
	return read;
}

static bool read_letterhead(struct report_letterhead *head, const struct arguments *arguments,
			    struct error *error)
{
	const char *logo = arguments_text(arguments, "logo", "");
	size_t lines = 1;

	*head = (struct report_letterhead){ arguments_text(arguments, "company", ""),
					    arguments_text(arguments, "report-prefix", "") };
	for (const char *at = head->company; *at; at++)
		lines += *at == '\n';
	if (lines > COMPANY_MOST_LINES || strlen(head->company) > COMPANY_MOST_BYTES)
		return error_input(error, "the company may have at most %d lines and %d bytes",
				   COMPANY_MOST_LINES, COMPANY_MOST_BYTES);
	if (strlen(head->number_prefix) > PREFIX_MOST_BYTES)
		return error_input(error, "the report's prefix may have at most %d bytes",
				   PREFIX_MOST_BYTES);
	return !*logo || read_logo(&head->logo, logo, error) || error_within(error, "the logo");
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	struct log_filter filter = { arguments_text(arguments, "lot", NULL),
				     arguments_text(arguments, "serial", NULL) };
	const char *path = arguments_text(arguments, "out", NULL);
	struct report_letterhead letterhead;
	struct report report = { 0 };

	if (!check_request(filter, path, error) || !read_letterhead(&letterhead, arguments, error))
		return EXIT_BY_ERROR;
	struct log *log = options_open_log(arguments, LOG_READ, error);
	bool ok = log && report_read(&report, log, filter, error);
	log_close(log);
	report.letterhead = letterhead;
	report.full = arguments_flag(arguments, "full");
	ok = ok && write_report(&report, path, error);
	report_finish(&report);
	illustration_finish(&letterhead.logo);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static const struct option_spec options[] = {
	{ "lot", "L", "report on this lot" },
	{ "serial", "S", "report on this unit" },
	{ "out", "FILE", "the PDF to write", .letter = 'o' },
	{ "full", NULL, "every step and plot, even of a unit that passed" },
	{ "company", "NAME", "who sends the report", OPTION_SETTING },
	{ "logo", "FILE", "the company's logo, a JPEG or PNG", OPTION_SETTING | OPTION_PATH },
	{ "report-prefix", "TEXT", "your own start of the report's number", OPTION_SETTING },
	OPTION_LOG,
	{ 0 },
};

const struct command command_report = {
	.name = "report",
	.group = GROUP_RECORDS,
	.summary = "Write a PDF on a lot or a unit, for the supplier",
	.options = options,
	.example = "panelqc report --lot L42 -o L42.pdf",
	.run = run,
};
