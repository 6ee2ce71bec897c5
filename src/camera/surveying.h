/* What the files of a survey share. */
#pragma once

#include "camera/light.h"
#include "camera/survey.h"

#define COLOURS 3
#define COMBS 3
#define COMB_PLANTED 2
#define LEAST_LEVEL 0.04f
#define AMPLE_SCALE 2.8
#define MOST_CLIPPED 0.3
#define LEAST_DEPTH 0.12f /* of a planted dot, as a share of the field's light */

enum shot_kind {
	SHOT_BLACK,
	SHOT_LATTICE,
	SHOT_PLANTED_BLACK,
	SHOT_PLANTED_FIELD,
	SHOT_FIELD,
	SHOT_WHITE,
	SHOT_COMB,
	SHOT_LATTICE_AGAIN,
};

struct shot {
	enum shot_kind kind;
	size_t number; /* of its colour, or of its comb */
};

/* The planted dots of one colour, dark or bright, and what the camera made of them. */
struct trial {
	struct planting planting;
	struct footprint footprint;
	struct blemishes seen;
};

struct colour {
	enum channel channel;
	struct point stripe; /* from the middle of a pixel */
	float level;
	struct trial dark, bright;
	struct plane planted_excess; /* kept from the planted field until the plain one */
};

struct survey {
	struct glass_shape glass;
	struct shot shots[5 + 2 * COLOURS + COMBS];
	size_t shot_count, taken;
	struct colour colours[COLOURS];
	size_t colour_count;
	struct planting all_bright;
	struct exposure black, planted_black;
	struct mapping mapping;
	struct sighting dark[COLOURS], bright[COLOURS], white;
	struct sighting dark_streaks[COLOURS], bright_streaks[COLOURS];
	double clipped; /* the largest share of a field */
	struct survey_result result;
	struct arena arena;
};

/* survey.c */

uint32_t survey_rgb(enum channel channel);
/* Whether all of the glass is in the frame, with pixels enough. It sets the scale in any case. */
enum refusal survey_check_view(struct glass_shape glass, const struct mapping *mapping,
			       const struct photo *frame, double *least_scale);

/* fields.c */

enum refusal fields_take_planted(struct survey *survey, struct colour *colour,
				 const struct exposure *lit);
enum refusal fields_take_plain(struct survey *survey, size_t index, const struct exposure *lit);
enum refusal fields_take_white(struct survey *survey, const struct exposure *lit);
/* Gives the next of a sighting's blemishes, which is the one at `index`, its photo. */
void fields_add_evidence(struct survey *survey, struct sighting *sighting, size_t index,
			 const struct exposure *exposure);

/* comb.c */

/* On a black picture. */
void comb_draw(const struct survey *survey, size_t number, struct picture *picture);
/* Corrects what the fields showed of the outermost stripes. */
enum refusal comb_take(struct survey *survey, size_t number, const struct exposure *lit);

/* proof.c */

/* Whether the fields alone left a dot on the very edge in doubt, planted or real. */
bool proof_needs_combs(struct survey *survey);
/* Of a camera that does not see this colour's planted dots well. */
enum refusal proof_why_it_fails(const struct survey *survey, const struct colour *colour);
/* The same, if only the outermost pixels were amiss. */
enum refusal proof_why_edges_fail(const struct survey *survey, const struct colour *colour);
/* Gives the result its finds, if the planted dots were found. */
enum refusal proof_conclude(struct survey *survey);
