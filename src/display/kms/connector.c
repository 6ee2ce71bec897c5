#include "display/kms/connector.h"

#include <stdio.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "display/kms/card.h"
#include "display/kms/property.h"

struct search {
	const char *name, *spared;
	struct card *open_card;
	bool met_spared;
	const struct mode_wish *wish;
	bool probe_unplugged;
	struct found_connector best;
	int best_merit;
	struct buffer names; /* of every connector that was seen */
	struct error unopened; /* the first card that could not be opened */
	struct arena arena;
};

struct connector_name connector_name(const drmModeConnector *connector)
{
	const char *type = drmModeGetConnectorTypeName(connector->connector_type);
	struct connector_name name;

	snprintf(name.text, sizeof(name.text), "%s-%u", type ? type : "Unknown",
		 connector->connector_type_id);
	return name;
}

bool connector_is_built_in(const drmModeConnector *connector)
{
	uint32_t type = connector->connector_type;

	return type == DRM_MODE_CONNECTOR_Unknown || type == DRM_MODE_CONNECTOR_LVDS ||
	       type == DRM_MODE_CONNECTOR_eDP || type == DRM_MODE_CONNECTOR_DSI ||
	       type == DRM_MODE_CONNECTOR_DPI || type == DRM_MODE_CONNECTOR_SPI;
}

bool connector_check_plugged(const drmModeConnector *connector, struct error *error)
{
	if (!connector)
		return error_station(error, "the display device is gone");
	if (connector->connection == DRM_MODE_DISCONNECTED)
		return error_station(error, "the panel is unplugged; check its cable and power");
	return true;
}

bool connector_caches_edid(const drmModeConnector *connector)
{
	return connector->connector_type == DRM_MODE_CONNECTOR_eDP ||
	       connector->connector_type == DRM_MODE_CONNECTOR_LVDS;
}

struct edid connector_edid(const struct card *card, const drmModeConnector *connector)
{
	struct properties now =
		properties_read(card->fd, connector->connector_id, DRM_MODE_OBJECT_CONNECTOR);
	uint32_t id = properties_value(&now, "EDID");
	drmModePropertyBlobRes *blob = id ? drmModeGetPropertyBlob(card->fd, id) : NULL;
	struct edid edid = { 0 };

	if (blob) {
		edid = edid_parse(blob->data, blob->length);
		drmModeFreePropertyBlob(blob);
	}
	properties_finish(&now);
	return edid;
}

/*
 * Each question outranks those after it. The panel's own size comes first, so that a monitor
 * beside the jig is not inspected in its place.
 */
static int merit(const drmModeConnector *connector, const struct mode_wish *wish)
{
	const bool answers[] = {
		connector->connection != DRM_MODE_DISCONNECTED,
		mode_has_size(mode_preferred(connector), wish->width_px, wish->height_px),
		connector->connection == DRM_MODE_CONNECTED,
		connector->count_modes > 0,
		connector_is_built_in(connector),
	};
	int sum = 1;

	for (size_t i = 0; i < ARRAY_LENGTH(answers); i++)
		sum = 2 * sum + answers[i];
	return sum;
}

static bool is_named(struct search *search, const char *wanted, const struct card *card,
		     const char *name)
{
	return text_same_name(wanted, name) ||
	       text_same_name(wanted, arena_format(&search->arena, "%s-%s", card->name, name));
}

static bool is_asked_for(struct search *search, const struct card *card,
			 const drmModeConnector *connector)
{
	if (connector->connector_type == DRM_MODE_CONNECTOR_WRITEBACK)
		return false;
	const char *name = arena_string(&search->arena, connector_name(connector).text);

	buffer_join(&search->names, ", ", name);
	if (search->name && !is_named(search, search->name, card, name))
		return false;
	bool spared = search->spared && is_named(search, search->spared, card, name);

	search->met_spared |= spared;
	return !spared;
}

/* A probe can take 0.1 s, so at first a connector that is remembered as unplugged gets none. */
static drmModeConnector *read_candidate(struct search *search, const struct card *card, uint32_t id)
{
	drmModeConnector *known = drmModeGetConnectorCurrent(card->fd, id);
	bool asked_for = known && is_asked_for(search, card, known);

	if (asked_for && known->connection == DRM_MODE_DISCONNECTED && !search->probe_unplugged)
		return known;
	drmModeFreeConnector(known);
	return asked_for ? drmModeGetConnector(card->fd, id) : NULL;
}

static void forget_best(struct search *search, const struct card *card_in_use)
{
	drmModeFreeConnector(search->best.connector);
	if (search->best.card != card_in_use)
		card_close(search->best.card);
	search->best = (struct found_connector){ 0 };
	search->best_merit = 0;
}

static void search_card(struct search *search, const char *path)
{
	struct error later = { 0 };
	bool is_open = search->open_card && !strcmp(search->open_card->path, path);
	struct card *card =
		is_open ? card_share(search->open_card)
			: card_open(path, search->unopened.kind ? &later : &search->unopened);

	error_clear(&later);
	for (int i = 0; card && i < card_connector_count(card); i++) {
		drmModeConnector *connector =
			read_candidate(search, card, card->resources->connectors[i]);

		if (connector && merit(connector, search->wish) > search->best_merit) {
			forget_best(search, card);
			search->best = (struct found_connector){ card, connector };
			search->best_merit = merit(connector, search->wish);
		} else {
			drmModeFreeConnector(connector);
		}
	}
	if (search->best.card != card)
		card_close(card);
}

static bool search_cards(struct search *search)
{
	forget_best(search, NULL);
	buffer_finish(&search->names);
	for (const char **path = nodes_list_cards(&search->arena); *path; path++)
		search_card(search, *path);
	return search->best.connector &&
	       search->best.connector->connection != DRM_MODE_DISCONNECTED;
}

static void explain_failure(struct search *search, struct error *error)
{
	if (search->name && search->best.connector) {
		connector_check_plugged(search->best.connector, error);
		error_prefix(error, "kms:%s", connector_name(search->best.connector).text);
	} else if (search->met_spared && search->name) {
		error_set(error, ERROR_INPUT, "%s cannot be both the panel and the console",
			  search->spared);
	} else if (search->met_spared && !search->unopened.kind) {
		error_set(error, ERROR_STATION,
			  "no display but %s is connected, and a console needs a second one; see "
			  "\"panelqc list outputs\"",
			  search->spared);
	} else if (search->unopened.kind) {
		error_set(error, ERROR_STATION, "%s", search->unopened.message);
	} else if (!search->names.length) {
		error_set(error, ERROR_STATION,
			  "no display device in /dev/dri has a connector; load the display's "
			  "driver or overlay, or use --output sdl or --output none");
	} else if (search->name) {
		error_set(error, ERROR_INPUT, "there is no connector \"%s\"; this machine has %s",
			  search->name, buffer_text(&search->names));
	} else {
		error_set(error, ERROR_STATION,
			  "no panel is connected; check its cable and power, and see "
			  "\"panelqc list outputs\"");
	}
}

bool connector_find(const char *name, struct spared spared, const struct mode_wish *wish,
		    struct found_connector *found, struct error *error)
{
	struct search search = {
		.name = name, .spared = spared.name, .open_card = spared.card, .wish = wish
	};
	bool plugged = search_cards(&search);

	if (!plugged && search.best.connector) {
		search.probe_unplugged = true;
		plugged = search_cards(&search);
	}
	if (!plugged) {
		explain_failure(&search, error);
		forget_best(&search, NULL);
	}
	*found = search.best;
	error_clear(&search.unopened);
	buffer_finish(&search.names);
	arena_finish(&search.arena);
	return plugged;
}
