#include "base/buffer.h"

#include <stdlib.h>
#include <string.h>

void buffer_add(struct buffer *buffer, const void *bytes, size_t length)
{
	if (!buffer->data || buffer->length + length >= buffer->capacity) {
		buffer->capacity = 2 * buffer->length + length + 32;
		buffer->data = alloc_resize(buffer->data, buffer->capacity, 1);
	}
	if (length)
		memcpy(buffer->data + buffer->length, bytes, length);
	buffer->length += length;
	buffer->data[buffer->length] = '\0';
}

void buffer_add_text(struct buffer *buffer, const char *text)
{
	buffer_add(buffer, text, strlen(text));
}

void buffer_format(struct buffer *buffer, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *text = alloc_vformat(format, arguments);
	va_end(arguments);
	buffer_add_text(buffer, text);
	free(text);
}

void buffer_join(struct buffer *buffer, const char *separator, const char *text)
{
	if (buffer->length)
		buffer_add_text(buffer, separator);
	buffer_add_text(buffer, text);
}

void buffer_drop_front(struct buffer *buffer, size_t length)
{
	if (length >= buffer->length) {
		buffer_truncate(buffer, 0);
		return;
	}
	buffer->length -= length;
	memmove(buffer->data, buffer->data + length, buffer->length + 1);
}

void buffer_truncate(struct buffer *buffer, size_t length)
{
	if (length < buffer->length) {
		buffer->length = length;
		buffer->data[length] = '\0';
	}
}

const char *buffer_text(const struct buffer *buffer)
{
	return buffer->data ? buffer->data : "";
}

char *buffer_take(struct buffer *buffer)
{
	char *text = buffer->data ? buffer->data : alloc_string("");

	*buffer = (struct buffer){ 0 };
	return text;
}

const char *buffer_keep(struct buffer *buffer, struct arena *arena)
{
	return arena_take(arena, buffer_take(buffer));
}

void buffer_finish(struct buffer *buffer)
{
	free(buffer->data);
	*buffer = (struct buffer){ 0 };
}

const char *texts_join(struct texts texts, const char *separator, struct arena *arena)
{
	struct buffer joined = { 0 };

	for (size_t i = 0; i < texts.count; i++)
		buffer_join(&joined, separator, texts.items[i]);
	return buffer_keep(&joined, arena);
}
