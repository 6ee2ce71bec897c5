#include "cli/print_verdict.h"

#include "base/buffer.h"
#include "cli/print.h"

static void print_violations(const struct verdict *verdict)
{
	for (size_t i = 0; i < verdict->violation_count; i++) {
		const struct violation *violation = &verdict->violations[i];
		print_line("  %-8s  %s%s%s",
			   violation->outcome == OUTCOME_FAIL
				   ? defect_class_name(violation->defect_class)
				   : "review",
			   violation->clause ?: "", violation->clause ? ": " : "", violation->text);
	}
}

static void print_measurement(const struct measurement *measurement)
{
	struct buffer text = { 0 };
	const struct limit *limit = &measurement->limit;
	buffer_format(&text, "%s: ", quantities[measurement->quantity].label);
	measurement_describe_value(&text, measurement);
	if (limit_is_stated(limit)) {
		buffer_add_text(&text, " (");
		limit_describe(&text, limit, measurement->quantity);
		buffer_format(&text, "%s%s)", limit->clause ? "; clause " : "",
			      limit->clause ?: "");
	}
	print_line("  %-8s  %s", measurement_result(measurement), text.data);
	buffer_finish(&text);
}

static void print_measurements(const struct verdict *verdict)
{
	struct buffer missing = { 0 };
	size_t printed = 0;
	for (size_t i = 0; i < verdict->measurement_count; i++) {
		const struct measurement *measurement = &verdict->measurements[i];
		if (measurement->measured && printed++ == 0)
			print_line("Measured:");
		if (measurement->measured)
			print_measurement(measurement);
		else if (limit_binds(&measurement->limit))
			buffer_join(&missing, "; ", quantities[measurement->quantity].label);
	}
	if (missing.length)
		print_line("Not measured: %s", missing.data);
	buffer_finish(&missing);
}

void print_verdict(const struct verdict *verdict, const struct profile *profile)
{
	static const char *const words[] = {
		[OUTCOME_PASS] = "PASS",
		[OUTCOME_REVIEW] = "REVIEW",
		[OUTCOME_FAIL] = "FAIL",
	};
	const char *defect_class = defect_class_name(verdict->defect_class);
	if (defect_class)
		print_line("%s (%s): %s", words[verdict->outcome], defect_class, profile->title);
	else
		print_line("%s: %s", words[verdict->outcome], profile->title);
	print_violations(verdict);
	print_measurements(verdict);
}
