#include "store/exchange_turn.h"

#include "base/clock.h"
#include "store/log_private.h"

#define TURN_NS (100 * NS_PER_MS)
#define LEAST_GAP_NS (5 * NS_PER_MS)

bool turn_begin(struct turn *turn, struct error *error)
{
	int64_t early_ns = turn->next_ns - clock_now_ns();

	if (early_ns > 0)
		sqlite3_sleep((int)(early_ns / NS_PER_MS) + 1);
	bool ok = database_begin(&turn->log->database, SURVIVES_POWER_CUT, error);
	turn->began_ns = clock_now_ns();
	return ok;
}

bool turn_is_over(const struct turn *turn)
{
	return clock_now_ns() - turn->began_ns > TURN_NS;
}

/*
 * SQLite keeps no queue: a waiting writer tries again and again, sleeping for up to about half as
 * long as it has waited so far. A gap of that length therefore lets it in.
 */
bool turn_end(struct turn *turn, bool ok, struct error *error)
{
	ok = database_end(&turn->log->database, ok, error);
	int64_t now_ns = clock_now_ns();
	turn->next_ns = now_ns + (now_ns - turn->began_ns) / 2 + LEAST_GAP_NS;
	return ok;
}
