#include "cli/command.h"

#include <string.h>

enum exit_status exit_status_of_verdict(const char *verdict)
{
	if (!strcmp(verdict, "fail"))
		return EXIT_FAIL;
	if (!strcmp(verdict, "review"))
		return EXIT_REVIEW;
	return !strcmp(verdict, "error") || !strcmp(verdict, "aborted") ? EXIT_STATION : EXIT_PASS;
}
