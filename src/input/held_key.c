#include "input/held_key.h"

#include <sys/param.h>

#define REPEAT_DELAY_NS (300 * NS_PER_MS)
#define REPEAT_PERIOD_NS (40 * NS_PER_MS)

static void emit(const struct held_key *key, enum action_type type, int64_t time_ns, bool repeat)
{
	action_send(key->sink, (struct action){ type, key->source, time_ns, repeat });
}

void held_key_press(struct held_key *key, unsigned code, enum action_type type, int64_t time_ns)
{
	bool repeats = key->makes_repeats && (action_is_direction(type) || type == ACTION_ERASE);

	key->code = code;
	key->type = type;
	key->long_due_ns = type == ACTION_RIGHT ? time_ns + ACTION_HOLD_NS : ACTION_NEVER;
	key->repeat_due_ns = repeats ? time_ns + REPEAT_DELAY_NS : ACTION_NEVER;
	emit(key, type, time_ns, false);
}

void held_key_repeat(struct held_key *key, unsigned code, int64_t time_ns)
{
	if (code && code == key->code && !key->makes_repeats)
		emit(key, key->type, time_ns, true);
}

void held_key_release(struct held_key *key, unsigned code)
{
	if (code == key->code)
		held_key_forget(key);
}

void held_key_forget(struct held_key *key)
{
	key->code = 0;
}

int64_t held_key_due_ns(const struct held_key *key)
{
	return key->code ? MIN(key->long_due_ns, key->repeat_due_ns) : ACTION_NEVER;
}

void held_key_tick(struct held_key *key, int64_t now_ns)
{
	if (key->code && now_ns >= key->long_due_ns) {
		int64_t time_ns = key->long_due_ns;

		key->long_due_ns = ACTION_NEVER;
		emit(key, ACTION_LONG_RIGHT, time_ns, false);
	}
	if (key->code && now_ns >= key->repeat_due_ns) {
		key->repeat_due_ns = now_ns + REPEAT_PERIOD_NS;
		emit(key, key->type, now_ns, true);
	}
}
