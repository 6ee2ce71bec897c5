/*
 * A struct as a JSON object, from one table that serves both reading and writing. The compiler
 * picks each field's form by the type of its member.
 *
 * What the log holds is read leniently: a key that is unknown, or whose value has the wrong form,
 * is passed over, so that a newer station's record still opens. What a person wrote is read
 * strictly, and either of those is an error.
 */
#pragma once

#include "base/json.h"

struct field;

struct reader {
	struct arena *arena; /* takes every text and list */
	struct error *error; /* NULL to read leniently */
	const char *group; /* in messages, stands before a key with a point; or NULL */
};

struct form {
	/* Is not given a null. False only for a strict reader, with its error set. */
	bool (*read)(struct reader reader, const struct field *field, const json_t *json,
		     void *owner);
	/* NULL if the member is absent. */
	json_t *(*write)(const struct field *field, const void *owner);
};

/* What an import asks of a value, beyond its form. */
struct demand {
	bool (*is_met)(const json_t *value);
	const char *words;
};

struct field {
	const char *key; /* NULL for an object whose keys stand among its owner's */
	size_t offset;
	const struct form *form;
	size_t second_offset; /* of a list's count, or of the flag that a choice was made */
	const struct shape *shape;
	const char *const *names; /* of an enum, NULL-ended; "" is none */
	bool always; /* written even when absent: as null, false, or empty */
	const struct demand *demand;
	bool required; /* by an import */
};

struct shape {
	const char *noun; /* for messages: "a defect". NULL for a reading, which goes by its key */
	size_t size;
	const struct field *fields;
	size_t field_count;
};

extern const struct form form_text, form_flag, form_int, form_number, form_pair, form_texts,
	form_numbers, form_document, form_choice, form_flagged_choice, form_object, form_pointer,
	form_list, form_named_numbers;

/* clang-format off */
#define FIELD_AS(type, key_, member, form_, ...) \
	{ .key = (key_), .offset = offsetof(struct type, member), .form = (form_), __VA_ARGS__ }
#define FIELD(type, key, member, ...) \
	FIELD_AS(type, key, member, _Generic(((struct type *)0)->member, \
		const char *: &form_text, bool: &form_flag, int: &form_int, \
		struct number: &form_number, struct pair: &form_pair, struct texts: &form_texts, \
		struct numbers: &form_numbers, struct named_numbers: &form_named_numbers, \
		json_t *: &form_document), __VA_ARGS__)
#define CHOICE(type, key, member, names_, ...) \
	FIELD_AS(type, key, member, _Generic(((struct type *)0)->member, unsigned: &form_choice), \
		 .names = (names_), __VA_ARGS__)
#define OBJECT(type, key, member, shape_, ...) \
	FIELD_AS(type, key, member, &form_object, .shape = &(shape_), __VA_ARGS__)
#define POINTER(type, key, member, shape_) \
	FIELD_AS(type, key, member, &form_pointer, .shape = &(shape_))
#define LIST(type, key, member, count, shape_, ...) \
	FIELD_AS(type, key, member, &form_list, .shape = &(shape_), \
		 .second_offset = offsetof(struct type, count), __VA_ARGS__)
#define SHAPE(noun, type, ...) \
	{ (noun), sizeof(struct type), (const struct field[]){ __VA_ARGS__ }, \
	  ARRAY_LENGTH(((const struct field[]){ __VA_ARGS__ })) }
/* clang-format on */

#define FIELD_MEMBER(type, field, owner) ((type *)((char *)(owner) + (field)->offset))

/* `owner` starts as { 0 }. A json_t member is borrowed from `json`. */
bool fields_read(struct reader reader, const struct shape *shape, const json_t *json, void *owner);
NEVER_NULL json_t *fields_write(const struct shape *shape, const void *owner);
/* The first field that is required and missing, or whose demand is not met; else NULL. */
const struct field *fields_find_fault(const struct shape *shape, const json_t *json);
/* Refuses such a field, as one of "the record" or whatever the shape's noun is. */
bool fields_check(const struct shape *shape, const json_t *json, struct error *error);

#define DEMAND_MOST_KEY_BYTES 1000
/* A name is text with no NUL, a key is a short name that is not empty, and a time is in UTC. */
extern const struct demand demand_name, demand_key, demand_time;
/* The text, if the value is a name; else NULL. */
const char *json_name(const json_t *value);
bool json_is_name(const json_t *value);
