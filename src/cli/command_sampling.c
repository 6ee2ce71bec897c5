#include <math.h>
#include <stdio.h>

#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "lot/sampling.h"

/* Rates in multiples of the AQL. A small lot gives some of them the same count. */
static json_t *risks_to_json(struct sampling_plan plan, int lot_size, decimal aql)
{
	static const double multiples[] = {
		0.5, 1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 5000
	};
	json_t *risks = json_array();
	double chance = 1;
	int last = 0;

	for (size_t i = 0; i < ARRAY_LENGTH(multiples) && chance > 0.01; i++) {
		double rate = fmin(multiples[i] * decimal_to_double(aql) / 100, 1);
		int defective = (int)lround(rate * lot_size);
		if (defective == last)
			continue;
		last = defective;
		chance = sampling_chance_of_acceptance(plan, lot_size, defective);
		json_array_append_new(
			risks, json_pack("{si so so}", "defective", defective, "defective_percent",
					 json_rounded(100.0 * defective / lot_size, 4),
					 "accepted_percent", json_rounded(100 * chance, 1)));
	}
	return risks;
}

static void print_plan(struct sampling_scheme scheme, decimal aql, struct sampling_plan plan)
{
	print_line("MIL-STD-105E single sampling, level %s, %s, AQL %s: code letter %c",
		   sampling_levels[scheme.level], sampling_severities[scheme.severity],
		   decimal_text(aql).text, sampling_letter(scheme));
	if (plan.n == scheme.lot_size)
		print_line("Inspect the whole lot of %d.", plan.n);
	else
		print_line("Inspect %d of %d units.", plan.n, scheme.lot_size);
	print_line("Accept with %d defective%s, reject with %d or more.", plan.ac,
		   plan.ac ? " or fewer" : "", plan.re);
	if (plan.re > plan.ac + 1)
		print_line("A count in between accepts the lot, and the next lot is normal.");
}

static void print_risks(const json_t *risks)
{
	size_t index;
	const json_t *risk;

	printf("\n%19s  %8s  %s\n", "DEFECTIVE IN THE LOT", "RATE", "CHANCE OF ACCEPTING IT");
	json_array_foreach(risks, index, risk)
		printf("%20.0f  %7.3g%%  %21.1f%%\n", json_number_at(risk, "defective"),
		       json_number_at(risk, "defective_percent"),
		       json_number_at(risk, "accepted_percent"));
}

static bool read_plan(const struct arguments *arguments, struct sampling_scheme *scheme,
		      decimal *aql, struct sampling_plan *plan, struct error *error)
{
	int size = 0, level = LEVEL_II, severity = SEVERITY_NORMAL;

	if (!arguments_int(arguments, "lot-size", 1, SAMPLING_LARGEST_LOT, &size, error) ||
	    !arguments_choice(arguments, "level", sampling_levels, &level, error) ||
	    !arguments_choice(arguments, "severity", sampling_severities, &severity, error))
		return false;
	*scheme = (struct sampling_scheme){ size, level, severity };
	if (decimal_parse(arguments_text(arguments, "aql", ""), aql, error) &&
	    sampling_find_plan(*scheme, *aql, plan, error))
		return true;
	return error_within(error, "--aql");
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	struct sampling_scheme scheme;
	struct sampling_plan plan;
	decimal aql;

	if (!read_plan(arguments, &scheme, &aql, &plan, error))
		return EXIT_BY_ERROR;
	json_t *risks = risks_to_json(plan, scheme.lot_size, aql);
	if (arguments_flag(arguments, "json")) {
		const char letter[] = { sampling_letter(scheme), '\0' };
		print_json(json_pack("{ss si si si sO}", "letter", letter, "n", plan.n, "ac",
				     plan.ac, "re", plan.re, "risks", risks));
	} else {
		print_plan(scheme, aql, plan);
		print_risks(risks);
	}
	json_decref(risks);
	return EXIT_PASS;
}

static const struct option_spec options[] = {
	{ "lot-size", "N", "how many units the lot has", OPTION_REQUIRED },
	{ "aql", "A", "the acceptable quality level in per cent, 0.010 to 10", OPTION_REQUIRED },
	{ "level", "LEVEL", "I, II, III or S-1 to S-4 (default: II)" },
	{ "severity", "S", "normal, tightened or reduced (default: normal)" },
	OPTION_JSON,
	{ 0 },
};

const struct command command_sampling = {
	.name = "sampling",
	.group = GROUP_PREPARE,
	.summary = "Look up a sampling plan, and the chance that it accepts a bad lot",
	.options = options,
	.example = "panelqc sampling --lot-size 1000 --aql 1.0",
	.run = run,
};
