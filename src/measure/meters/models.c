#include "measure/meters/driver.h"
#include "measure/meters/protocol.h"

#define SERIAL(name, title, line, timeout_s, protocol) \
	{ \
		name, title, name ":PORT", line, timeout_s, &serial_meter_ops, &(protocol) \
	}

const struct meter_model meter_models[] = {
	{ "typed", "Any meter, typed by the operator", "typed" },
	SERIAL("bm-7a", "Topcon BM-7A", "38400,7O1", 10, bm7a_protocol),
	SERIAL("bm-5a", "Topcon BM-5A", "2400,7O1", 15, bm5a_protocol),
	SERIAL("ca-310", "Konica Minolta CA-310", "38400,7E2", 15, ca310_protocol),
	SERIAL("ca-410", "Konica Minolta CA-410", "38400,7E2,rtscts", 30, ca410_protocol),
	SERIAL("pr-655", "Photo Research PR-655", "9600,8N1", 30, pr655_protocol),
	SERIAL("pr-670", "Photo Research PR-670", "9600,8N1", 30, pr655_protocol),
	{ "spotread", "ArgyllCMS spotread", "spotread[:OPTIONS]", NULL, 60, &spotread_meter_ops },
	{ "cmd", "A program that prints Y x y", "cmd:PROGRAM [ARGS]", NULL, 30,
	  &command_meter_ops },
	{ 0 },
};
