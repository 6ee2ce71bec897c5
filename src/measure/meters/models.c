#include "measure/meters/driver.h"

const struct meter_model meter_models[] = {
	{ "typed", "Any meter, read and typed by the operator", "typed" },
	{ "cmd", "A program that prints \"Y x y\" or Y", "cmd:PROGRAM [ARGS]", NULL, 30,
	  &command_meter_ops },
	{ 0 },
};
