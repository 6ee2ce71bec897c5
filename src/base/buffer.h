/* Text or bytes that grow. Starts as { 0 }; `data` ends in a NUL once anything was added. */
#pragma once

#include "base/value.h"

struct buffer {
	char *data;
	size_t length, capacity;
};

void buffer_add(struct buffer *buffer, const void *bytes, size_t length);
void buffer_add_text(struct buffer *buffer, const char *text);
PRINTF_LIKE(2, 3) void buffer_format(struct buffer *buffer, const char *format, ...);
/* Adds `text`, after `separator` unless the buffer is empty. */
void buffer_join(struct buffer *buffer, const char *separator, const char *text);
#define buffer_join_format(buffer, separator, ...) \
	(buffer_join(buffer, separator, ""), buffer_format(buffer, __VA_ARGS__))
void buffer_drop_front(struct buffer *buffer, size_t length);
void buffer_truncate(struct buffer *buffer, size_t length);
/* The content, or "". Valid until the next change. */
NEVER_NULL const char *buffer_text(const struct buffer *buffer);
/* Hands the content to the caller, who frees it, and leaves the buffer empty. */
NEVER_NULL char *buffer_take(struct buffer *buffer);
/* Likewise, into an arena. */
NEVER_NULL const char *buffer_keep(struct buffer *buffer, struct arena *arena);
/* The texts, with `separator` between them. */
NEVER_NULL const char *texts_join(struct texts texts, const char *separator, struct arena *arena);
void buffer_finish(struct buffer *buffer);
