#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "base/translate.h"
#include "camera/source/backend.h"

#define COMMAND_PREFIX "cmd:"

static void begin(void *data)
{
	struct frame_source *source = data;

	source->ops->begin(source);
}

struct frame_source *frame_source_open(const char *text, struct loop *loop,
				       struct frame_source_listener listener, struct error *error)
{
	struct frame_source *source = NULL;

	if (text_starts_with(text, COMMAND_PREFIX))
		source = command_source_open(text + strlen(COMMAND_PREFIX), loop, error);
	else if (*text == '/' && !strstr(text, "{}"))
		source = v4l2_source_open(text, loop, error);
	else
		error_set(error, ERROR_INPUT,
			  "a camera is /dev/videoN or \"cmd:PROGRAM ARG {}\", not \"%s\"", text);
	if (!source) {
		error_prefix(error, "--camera");
		return NULL;
	}
	source->loop = loop;
	source->listener = listener;
	source->start = (struct timer){ .expired = begin, .data = source };
	return source;
}

void frame_source_close(struct frame_source *source)
{
	if (!source)
		return;
	frame_source_cancel(source);
	free(source->name);
	free(source->settings);
	source->ops->destroy(source);
}

void frame_source_cancel(struct frame_source *source)
{
	loop_stop_timer(source->loop, &source->start);
	source->ops->cancel(source);
}

static void ask(struct frame_source *source, enum request request, int64_t after_ns)
{
	frame_source_cancel(source);
	source->request = request;
	source->after_ns = after_ns;
	loop_start_timer(source->loop, &source->start, after_ns);
}

void frame_source_expose(struct frame_source *source, int64_t after_ns)
{
	ask(source, REQUEST_EXPOSURE, after_ns);
}

void frame_source_shoot(struct frame_source *source, int64_t after_ns)
{
	ask(source, REQUEST_FRAME, after_ns);
}

void frame_source_answer(struct frame_source *source, struct frame *frame, struct error *error)
{
	struct frame_source_listener listener = source->listener;
	const struct error *fault = error->kind ? error : NULL;

	if (fault) {
		frame_finish(frame);
		error->kind = ERROR_STATION;
		error_prefix(error, KEPT("camera"));
	}
	if (source->request == REQUEST_EXPOSURE)
		listener.exposed(listener.data, fault);
	else
		listener.shot(listener.data, fault ? NULL : frame, fault);
	error_clear(error);
}

const char *frame_source_name(const struct frame_source *source)
{
	return source->name;
}

const char *frame_source_settings(const struct frame_source *source)
{
	return source->settings ? source->settings : "";
}
