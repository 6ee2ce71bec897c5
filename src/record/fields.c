#include "record/fields.h"

#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/text.h"

#define SECOND_MEMBER(type, field, owner) ((type *)((char *)(owner) + (field)->second_offset))

static bool refuse(struct reader reader, const struct field *field, const char *wanted)
{
	return !reader.error ||
	       error_input(reader.error, "\"%s%s%s\" must be %s", reader.group ?: "",
			   reader.group ? "." : "", field->key, wanted);
}

static bool read_text(struct reader reader, const struct field *field, const json_t *json,
		      void *owner)
{
	*FIELD_MEMBER(const char *, field, owner) =
		arena_text(reader.arena, json_string_value(json));
	return json_is_string(json) || refuse(reader, field, "text");
}

static json_t *write_text(const struct field *field, const void *owner)
{
	const char *text = *FIELD_MEMBER(const char *, field, owner);
	return text ? json_text(text) : NULL;
}

static bool read_flag(struct reader reader, const struct field *field, const json_t *json,
		      void *owner)
{
	*FIELD_MEMBER(bool, field, owner) = json_is_true(json);
	return json_is_boolean(json) || refuse(reader, field, "true or false");
}

static json_t *write_flag(const struct field *field, const void *owner)
{
	bool flag = *FIELD_MEMBER(bool, field, owner);
	return flag || field->always ? json_boolean(flag) : NULL;
}

static bool read_int(struct reader reader, const struct field *field, const json_t *json,
		     void *owner)
{
	*FIELD_MEMBER(int, field, owner) = (int)json_integer_value(json);
	return json_is_integer(json) || refuse(reader, field, "a whole number");
}

static json_t *write_int(const struct field *field, const void *owner)
{
	int value = *FIELD_MEMBER(int, field, owner);
	return value || field->always ? json_integer(value) : NULL;
}

static bool take_number(struct reader reader, const struct field *field, const json_t *json,
			struct number *number)
{
	*number = json_to_number(json);
	return number->known || refuse(reader, field, "a number, with no quotes and no unit");
}

static bool read_number(struct reader reader, const struct field *field, const json_t *json,
			void *owner)
{
	return take_number(reader, field, json, FIELD_MEMBER(struct number, field, owner));
}

static json_t *write_number(const struct field *field, const void *owner)
{
	struct number number = *FIELD_MEMBER(struct number, field, owner);
	return number.known ? json_from_number(number) : NULL;
}

static bool read_pair(struct reader reader, const struct field *field, const json_t *json,
		      void *owner)
{
	struct pair *pair = FIELD_MEMBER(struct pair, field, owner);

	if (json_array_size(json) != 2)
		return refuse(reader, field, "two numbers, [X, Y]");
	return take_number(reader, field, json_array_get(json, 0), &pair->x) &&
	       take_number(reader, field, json_array_get(json, 1), &pair->y);
}

static json_t *write_pair(const struct field *field, const void *owner)
{
	struct pair pair = *FIELD_MEMBER(struct pair, field, owner);
	return pair.x.known ? json_pack("[oo]", json_from_number(pair.x), json_from_number(pair.y))
			    : NULL;
}

static bool read_texts(struct reader reader, const struct field *field, const json_t *json,
		       void *owner)
{
	struct texts *texts = FIELD_MEMBER(struct texts, field, owner);

	texts->items = arena_zeroed(reader.arena, 1, sizeof(*texts->items));
	for (size_t i = 0; i < json_array_size(json); i++)
		if (json_is_string(json_array_get(json, i)))
			*ARENA_APPEND(reader.arena, texts->items, texts->count) = arena_string(
				reader.arena, json_string_value(json_array_get(json, i)));
	reader.group = NULL;
	return (json_is_array(json) && texts->count == json_array_size(json)) ||
	       refuse(reader, field, "a list of texts");
}

static json_t *write_texts(const struct field *field, const void *owner)
{
	struct texts texts = *FIELD_MEMBER(struct texts, field, owner);

	return texts.items || field->always ? json_from_texts(texts) : NULL;
}

static bool read_numbers(struct reader reader, const struct field *field, const json_t *json,
			 void *owner)
{
	struct numbers *numbers = FIELD_MEMBER(struct numbers, field, owner);

	numbers->count = json_array_size(json);
	numbers->items = arena_zeroed(reader.arena, numbers->count, sizeof(*numbers->items));
	for (size_t i = 0; i < numbers->count; i++)
		if (!take_number(reader, field, json_array_get(json, i), &numbers->items[i]))
			return false;
	return true;
}

static json_t *write_numbers(const struct field *field, const void *owner)
{
	struct numbers numbers = *FIELD_MEMBER(struct numbers, field, owner);
	json_t *list = numbers.items ? json_array() : NULL;

	for (size_t i = 0; list && i < numbers.count; i++)
		json_array_append_new(list, json_from_number(numbers.items[i]));
	return list;
}

static bool read_named_numbers(struct reader reader, const struct field *field, const json_t *json,
			       void *owner)
{
	struct named_numbers *list = FIELD_MEMBER(struct named_numbers, field, owner);
	struct reader inner = { reader.arena, reader.error, field->key };
	const char *name;
	const json_t *value;

	json_object_foreach((json_t *)json, name, value) {
		struct named_number each = { arena_string(reader.arena, name) };
		if (!json_is_null(value) &&
		    !take_number(inner, &(struct field){ name }, value, &each.number))
			return false;
		if (each.number.known)
			*ARENA_APPEND(reader.arena, list->items, list->count) = each;
	}
	return json_is_object(json) || refuse(reader, field, "an object of names and numbers");
}

static json_t *write_named_numbers(const struct field *field, const void *owner)
{
	struct named_numbers list = *FIELD_MEMBER(struct named_numbers, field, owner);
	json_t *object = list.count ? json_object() : NULL;

	for (size_t i = 0; i < list.count; i++)
		json_object_set_new(object, list.items[i].name,
				    json_from_number(list.items[i].number));
	return object;
}

static bool read_document(struct reader reader, const struct field *field, const json_t *json,
			  void *owner)
{
	(void)reader;
	*FIELD_MEMBER(const json_t *, field, owner) = json;
	return true;
}

static json_t *write_document(const struct field *field, const void *owner)
{
	return json_incref(*FIELD_MEMBER(json_t *, field, owner));
}

static bool read_choice(struct reader reader, const struct field *field, const json_t *json,
			void *owner)
{
	const char *given = json_string_value(json);

	if (!given)
		return refuse(reader, field, "text");
	const char *name = text_trim(arena_string(reader.arena, given));
	for (unsigned i = 0; field->names[i]; i++) {
		if (!text_same_name(name, field->names[i]))
			continue;
		*FIELD_MEMBER(unsigned, field, owner) = i;
		if (field->form == &form_flagged_choice)
			*SECOND_MEMBER(bool, field, owner) = true;
		return true;
	}
	if (!reader.error)
		return true;
	return error_hinted(reader.error, suggestion_among(given, field->names),
			    "\"%s\" cannot be \"%s\"", field->key, given);
}

static json_t *write_choice(const struct field *field, const void *owner)
{
	const char *name = field->names[*FIELD_MEMBER(unsigned, field, owner)];
	bool made = field->form == &form_flagged_choice ? *SECOND_MEMBER(bool, field, owner)
							: *name != '\0';
	return made ? json_string(name) : NULL;
}

static bool read_object(struct reader reader, const struct field *field, const json_t *json,
			void *owner)
{
	reader.group = field->shape->noun ? NULL : field->key;
	return fields_read(reader, field->shape, json, FIELD_MEMBER(void, field, owner));
}

static json_t *write_object(const struct field *field, const void *owner)
{
	json_t *object = fields_write(field->shape, FIELD_MEMBER(void, field, owner));

	if (json_object_size(object) || field->always)
		return object;
	json_decref(object);
	return NULL;
}

static bool read_pointer(struct reader reader, const struct field *field, const json_t *json,
			 void *owner)
{
	void *object = arena_zeroed(reader.arena, 1, field->shape->size);

	*FIELD_MEMBER(void *, field, owner) = object;
	return fields_read(reader, field->shape, json, object);
}

static json_t *write_pointer(const struct field *field, const void *owner)
{
	const void *object = *FIELD_MEMBER(void *, field, owner);
	return object ? fields_write(field->shape, object) : NULL;
}

static bool read_list(struct reader reader, const struct field *field, const json_t *json,
		      void *owner)
{
	const struct shape *shape = field->shape;
	size_t count = json_array_size(json);
	char *items = arena_zeroed(reader.arena, count, shape->size);

	*FIELD_MEMBER(void *, field, owner) = items;
	*SECOND_MEMBER(size_t, field, owner) = count;
	for (size_t i = 0; i < count; i++) {
		if (fields_read(reader, shape, json_array_get(json, i), items + i * shape->size))
			continue;
		if (count > 1)
			error_prefix(reader.error, "%s %zu", strchr(shape->noun, ' ') + 1, i + 1);
		return false;
	}
	return json_is_array(json) || refuse(reader, field, "a list");
}

static json_t *write_list(const struct field *field, const void *owner)
{
	const char *items = *FIELD_MEMBER(const char *, field, owner);
	size_t count = *SECOND_MEMBER(size_t, field, owner);
	json_t *list = count || field->always ? json_array() : NULL;

	for (size_t i = 0; i < count; i++)
		json_array_append_new(list,
				      fields_write(field->shape, items + i * field->shape->size));
	return list;
}

const struct form form_text = { read_text, write_text }, form_flag = { read_flag, write_flag },
		  form_int = { read_int, write_int }, form_number = { read_number, write_number },
		  form_pair = { read_pair, write_pair }, form_texts = { read_texts, write_texts },
		  form_numbers = { read_numbers, write_numbers },
		  form_document = { read_document, write_document },
		  form_choice = { read_choice, write_choice },
		  form_flagged_choice = { read_choice, write_choice },
		  form_object = { read_object, write_object },
		  form_pointer = { read_pointer, write_pointer },
		  form_list = { read_list, write_list },
		  form_named_numbers = { read_named_numbers, write_named_numbers };

/* Letter case matters: "Y" is not "y". */
static bool check_keys(struct reader reader, const struct shape *shape, const json_t *json)
{
	const char *noun =
		shape->noun ?: arena_format(reader.arena, "the reading \"%s\"", reader.group);
	const char **keys = arena_zeroed(reader.arena, shape->field_count + 1, sizeof(*keys)), *key;
	const json_t *value;

	if (!json_is_object(json))
		return error_input(reader.error, "%s must be a JSON object", noun);
	for (size_t i = 0; i < shape->field_count; i++)
		keys[i] = shape->fields[i].key;
	json_object_foreach((json_t *)json, key, value) {
		if (text_index(key, keys) >= 0)
			continue;
		return error_hinted(reader.error, suggestion_among(key, keys),
				    "\"%s\" is not a key of %s", key, noun);
	}
	return true;
}

bool fields_read(struct reader reader, const struct shape *shape, const json_t *json, void *owner)
{
	if (reader.error && !check_keys(reader, shape, json))
		return false;
	for (size_t i = 0; i < shape->field_count; i++) {
		const struct field *field = &shape->fields[i];
		const json_t *value = field->key ? json_object_get(json, field->key) : json;
		if (value && !json_is_null(value) &&
		    !field->form->read(reader, field, value, owner))
			return false;
	}
	return true;
}

json_t *fields_write(const struct shape *shape, const void *owner)
{
	json_t *object = json_object();

	for (size_t i = 0; i < shape->field_count; i++) {
		const struct field *field = &shape->fields[i];
		json_t *value = field->form->write(field, owner);
		if (value && !field->key)
			json_object_update_new(object, value);
		else if (field->key && (value || field->always))
			json_object_set_new_nocheck(object, field->key, value ?: json_null());
	}
	return object;
}

static const json_t *given_value(const json_t *json, const struct field *field)
{
	const json_t *value = json_object_get(json, field->key);
	return json_is_null(value) ? NULL : value;
}

const struct field *fields_find_fault(const struct shape *shape, const json_t *json)
{
	for (size_t i = 0; i < shape->field_count; i++) {
		const struct field *field = &shape->fields[i], *inner;
		if (!field->key && field->shape && (inner = fields_find_fault(field->shape, json)))
			return inner;
		const json_t *value = field->demand ? given_value(json, field) : NULL;
		if (value ? !field->demand->is_met(value) : field->required)
			return field;
	}
	return NULL;
}

bool fields_check(const struct shape *shape, const json_t *json, struct error *error)
{
	const struct field *field = fields_find_fault(shape, json);

	if (field && !given_value(json, field))
		return error_input(error, "%s has no \"%s\"", shape->noun, field->key);
	return !field || error_input(error, "%s's \"%s\" must be %s", shape->noun, field->key,
				     field->demand->words);
}

/* SQL would cut a text short at a NUL. */
const char *json_name(const json_t *value)
{
	const char *text = json_string_value(value);
	return text && strlen(text) == json_string_length(value) ? text : NULL;
}

bool json_is_name(const json_t *value)
{
	return json_name(value);
}

static bool is_key(const json_t *value)
{
	return json_name(value) && json_string_length(value) > 0 &&
	       json_string_length(value) <= DEMAND_MOST_KEY_BYTES;
}

static bool is_time(const json_t *value)
{
	return clock_is_iso8601(json_name(value) ?: "");
}

const struct demand demand_name = { json_is_name, "text with no NUL" },
		    demand_key = { is_key, "text of 1 to 1000 bytes with no NUL" },
		    demand_time = { is_time, "a time in UTC, like 2026-01-31T08:15:00.250Z" };
