#include "base/document.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

#include "base/file.h"
#include "base/text.h"

#define MAX_ANCHORS 1000
#define MAX_KEYS 2000
#define MAX_KEY_BYTES 200
#define MAX_NUMBER_BYTES 200 /* each comma that is rejoined copies the number */
/* This counts expanded aliases. A file with none stays under it, even if decoding triples it. */
#define MAX_TEXT_MEGABYTES 4

struct anchor {
	const char *name;
	struct node node;
	size_t node_count, text_bytes;
	int height;
};

struct reader {
	yaml_parser_t parser;
	yaml_event_t event; /* the one that is next to be used */
	struct arena *arena;
	const char *file, *text;
	struct complaints *complaints;
	struct anchor *anchors;
	size_t anchor_count, node_count, text_bytes;
	size_t scalar_end; /* of the last plain scalar, for decimal commas */
	int deepest;
};

static bool read_node(struct reader *reader, struct node *node, int depth);

#define refuse(reader, line, ...) \
	(complaints_add((reader)->complaints, SEVERITY_ERROR, (reader)->file, line, __VA_ARGS__), \
	 error_returned())

static int event_line(const struct reader *reader)
{
	return reader->event.start_mark.line + 1;
}

static bool refuse_syntax(struct reader *reader)
{
	const yaml_parser_t *parser = &reader->parser;
	const char *problem = parser->problem ? parser->problem : "it cannot be read";
	int line = parser->problem_mark.line + 1;

	if (parser->error == YAML_READER_ERROR)
		for (size_t i = 0; i < parser->problem_offset && reader->text[i]; i++)
			line += reader->text[i] == '\n';
	if (strstr(problem, "cannot start any token") || strstr(problem, "tab character"))
		return refuse(reader, line,
			      "not YAML: %s; indent with spaces, not tabs, and put text that "
			      "starts with a symbol in quotes",
			      problem);
	if (parser->context && strstr(parser->context, "block scalar"))
		return refuse(reader, line,
			      "not YAML: a value cannot start with > or |; put it in quotes, or "
			      "name what is compared, as in d > 0.1");
	if (parser->context)
		return refuse(reader, line, "not YAML: %s %s that starts on line %zu", problem,
			      parser->context, parser->context_mark.line + 1);
	return refuse(reader, line, "not YAML: %s", problem);
}

static bool advance(struct reader *reader)
{
	yaml_event_delete(&reader->event);
	return yaml_parser_parse(&reader->parser, &reader->event) || refuse_syntax(reader);
}

static bool read_scalar(struct reader *reader, struct node *node)
{
	const char *value = (const char *)reader->event.data.scalar.value;

	if (strlen(value) != reader->event.data.scalar.length)
		return refuse(reader, node->line, "text cannot hold a zero byte");
	node->type = NODE_SCALAR;
	node->text = text_trim(arena_string(reader->arena, value));
	reader->text_bytes += strlen(node->text);
	reader->scalar_end = reader->event.end_mark.index;
	return advance(reader);
}

static bool read_list(struct reader *reader, struct node *node, int depth)
{
	node->type = NODE_LIST;
	if (!advance(reader))
		return false;
	while (reader->event.type != YAML_SEQUENCE_END_EVENT)
		if (!read_node(reader, ARENA_APPEND(reader->arena, node->children, node->count),
			       depth + 1))
			return false;
	return advance(reader);
}

/* In `{min: 0,26}` YAML sees a key "26" with no value; the writer meant 0.26. */
static bool rejoin_decimal_comma(struct reader *reader, struct node *map, const struct node *key,
				 const struct node *value)
{
	struct node *last = map->count ? &map->children[map->count - 1] : NULL;

	if (!last || !last->text || !*last->text || !value->text || *value->text ||
	    strlen(last->text) > MAX_NUMBER_BYTES || !isdigit((unsigned char)key->text[0]) ||
	    !isdigit((unsigned char)last->text[strlen(last->text) - 1]))
		return false;
	last->text = arena_format(reader->arena, "%s,%s", last->text, key->text);
	return true;
}

static bool read_pair(struct reader *reader, struct node *map, int depth)
{
	bool after_comma_alone = reader->event.start_mark.index == reader->scalar_end + 1;
	struct node key = { 0 }, value = { 0 };

	if (!read_node(reader, &key, depth + 1) || !read_node(reader, &value, depth + 1))
		return false;
	if (!key.text)
		return refuse(reader, key.line, "a key must be plain text");
	if (strlen(key.text) > MAX_KEY_BYTES)
		return refuse(reader, key.line, "a key is longer than %d bytes", MAX_KEY_BYTES);
	if (after_comma_alone && rejoin_decimal_comma(reader, map, &key, &value))
		return true;
	if (map->count == MAX_KEYS)
		return refuse(reader, key.line, "more than %d keys in one place", MAX_KEYS);
	bool (*same)(const char *, const char *) =
		strlen(key.text) > 1 ? text_same_name : text_equal;
	for (size_t i = 0; i < map->count; i++)
		if (same(map->children[i].key, key.text))
			return refuse(reader, key.line, "\"%s\" is already set on line %d",
				      key.text, map->children[i].line);
	value.key = key.text;
	value.line = key.line;
	*ARENA_APPEND(reader->arena, map->children, map->count) = value;
	return true;
}

static bool read_map(struct reader *reader, struct node *node, int depth)
{
	node->type = NODE_MAP;
	if (!advance(reader))
		return false;
	while (reader->event.type != YAML_MAPPING_END_EVENT)
		if (!read_pair(reader, node, depth))
			return false;
	return advance(reader);
}

static bool within_limits(struct reader *reader, size_t more_nodes, int depth)
{
	reader->node_count += more_nodes;
	if (depth > reader->deepest)
		reader->deepest = depth;
	if (depth > DOCUMENT_MAX_DEPTH)
		return refuse(reader, event_line(reader), "nested more than %d deep",
			      DOCUMENT_MAX_DEPTH);
	if (reader->node_count > DOCUMENT_MAX_NODES)
		return refuse(reader, event_line(reader), "more than %d values, counting aliases",
			      DOCUMENT_MAX_NODES);
	if (reader->text_bytes > MAX_TEXT_MEGABYTES << 20)
		return refuse(reader, event_line(reader),
			      "more than %d MB of text, counting aliases", MAX_TEXT_MEGABYTES);
	return true;
}

static bool read_alias(struct reader *reader, struct node *node, int depth)
{
	const char *name = (const char *)reader->event.data.alias.anchor;

	for (size_t i = reader->anchor_count; i-- > 0;) {
		const struct anchor *anchor = &reader->anchors[i];
		if (strcmp(anchor->name, name) != 0)
			continue;
		*node = anchor->node;
		reader->text_bytes += anchor->text_bytes;
		return within_limits(reader, anchor->node_count, depth + anchor->height) &&
		       advance(reader);
	}
	return refuse(reader, node->line, "*%s has no &%s before it", name, name);
}

static const char *take_anchor_name(struct reader *reader)
{
	const yaml_event_t *event = &reader->event;
	const yaml_char_t *name = event->data.mapping_start.anchor;

	if (event->type == YAML_SCALAR_EVENT)
		name = event->data.scalar.anchor;
	else if (event->type == YAML_SEQUENCE_START_EVENT)
		name = event->data.sequence_start.anchor;
	return name ? arena_string(reader->arena, (const char *)name) : NULL;
}

static bool read_content(struct reader *reader, struct node *node, int depth)
{
	if (reader->event.type == YAML_SCALAR_EVENT)
		return read_scalar(reader, node);
	if (reader->event.type == YAML_SEQUENCE_START_EVENT)
		return read_list(reader, node, depth);
	return read_map(reader, node, depth);
}

static bool read_node(struct reader *reader, struct node *node, int depth)
{
	*node = (struct node){ .complaints = reader->complaints,
			       .file = reader->file,
			       .line = event_line(reader) };
	if (reader->event.type == YAML_ALIAS_EVENT)
		return read_alias(reader, node, depth);

	const char *anchor = take_anchor_name(reader);
	size_t nodes_before = reader->node_count, bytes_before = reader->text_bytes;
	if (!within_limits(reader, 1, depth) || !read_content(reader, node, depth))
		return false;
	if (anchor && reader->anchor_count == MAX_ANCHORS)
		return refuse(reader, node->line, "more than %d anchors", MAX_ANCHORS);
	if (anchor)
		*ARENA_APPEND(reader->arena, reader->anchors, reader->anchor_count) =
			(struct anchor){ anchor, *node, reader->node_count - nodes_before,
					 reader->text_bytes - bytes_before,
					 reader->deepest - depth };
	return true;
}

/* Passes the two events that stand between the stream's edge and a document's content. */
static bool advance_twice(struct reader *reader)
{
	return advance(reader) && (reader->event.type == YAML_STREAM_END_EVENT || advance(reader));
}

static bool read_only_document(struct reader *reader, struct node *root)
{
	if (!advance(reader) || !advance_twice(reader))
		return false;
	if (reader->event.type == YAML_STREAM_END_EVENT) {
		*root = (struct node){ NODE_MAP, reader->complaints, reader->file, .line = 1 };
		return true;
	}
	if (!read_node(reader, root, 0) || !advance_twice(reader))
		return false;
	bool empty = reader->event.type == YAML_SCALAR_EVENT && !reader->event.data.scalar.length;
	if (empty && !advance_twice(reader))
		return false;
	if (reader->event.type != YAML_STREAM_END_EVENT)
		return refuse(reader, event_line(reader),
			      "a second document starts here; give it a file of its own");
	return true;
}

/* Text pasted from a PDF or a web page has no-break spaces where YAML needs plain ones. */
static const char *with_plain_spaces(struct arena *arena, const char *text)
{
	char *plain = arena_string(arena, text), *out = plain;

	for (const char *in = text; *in; in++) {
		bool no_break = in[0] == '\xc2' && in[1] == '\xa0';
		*out++ = no_break ? ' ' : *in;
		in += no_break;
	}
	*out = '\0';
	return plain;
}

struct node *document_parse(struct arena *arena, const char *file, const char *text,
			    struct complaints *complaints)
{
	if (!text)
		return NULL;
	text = with_plain_spaces(arena, text);
	struct reader reader = {
		.arena = arena,
		.file = arena_string(arena, file),
		.text = text,
		.complaints = complaints,
	};
	struct node *root = arena_zeroed(arena, 1, sizeof(*root));

	if (!yaml_parser_initialize(&reader.parser))
		abort();
	yaml_parser_set_input_string(&reader.parser, (const unsigned char *)text, strlen(text));
	bool read = read_only_document(&reader, root);
	yaml_event_delete(&reader.event);
	yaml_parser_delete(&reader.parser);
	return read ? root : NULL;
}

const char *document_read_text(struct arena *arena, const char *path, struct complaints *complaints)
{
	struct error error = { 0 };
	char *text = file_read_text(path, DOCUMENT_MAX_BYTES, &error);

	if (text)
		return arena_take(arena, text);
	/* The message is "PATH[:LINE]: CAUSE", and a complaint holds those apart. */
	char *cause = error.message;
	int line = 0;
	if (text_starts_with(cause, path) && cause[strlen(path)] == ':') {
		line = strtol(cause + strlen(path) + 1, &cause, 10);
		cause += strspn(cause, ": ");
	}
	complaints_add(complaints, SEVERITY_ERROR, path, line, "%s", cause);
	error_clear(&error);
	return NULL;
}
