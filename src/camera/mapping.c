#include "camera/mapping.h"

#include <math.h>
#include <sys/param.h>

#define ITERATIONS 6
#define NUDGE 1e-6
/* A panel that fills little of the photo says little of the lens, which then stays near ideal. */
#define DAMPING 1e-10

struct mapping mapping_between(int panel_width_px, int panel_height_px, int photo_width_px,
			       int photo_height_px)
{
	return (struct mapping){ { panel_width_px / 2.0, panel_height_px / 2.0 },
				 { photo_width_px / 2.0, photo_height_px / 2.0 } };
}

/* Both sides are scaled to about 1, so that the equations of a fit are well conditioned. */
struct point mapping_apply(const struct mapping *mapping, struct point panel)
{
	const double *h = mapping->parameters, *radial = h + MAPPING_PERSPECTIVE;
	const double *off_centre = radial + 3;
	struct point from = mapping->panel_centre, to = mapping->photo_centre;
	double x = panel.x / from.x - 1, y = panel.y / from.y - 1, depth = h[6] * x + h[7] * y + 1;
	double u = (h[0] * x + h[1] * y + h[2]) / depth, v = (h[3] * x + h[4] * y + h[5]) / depth;
	double r2 = u * u + v * v, size = MAX(to.x, to.y);
	double stretch = 1 + r2 * (radial[0] + r2 * (radial[1] + r2 * radial[2])) +
			 2 * (off_centre[0] * u + off_centre[1] * v);

	return (struct point){ to.x + size * (u * stretch + off_centre[0] * r2),
			       to.y + size * (v * stretch + off_centre[1] * r2) };
}

/* Normal equations are symmetric and positive, so they need no pivoting. */
static bool solve(double rows[][MAPPING_LENS + 1], int count)
{
	for (int i = 0; i < count; i++) {
		if (!(rows[i][i] > 0))
			return false;
		for (int j = 0; j < count; j++) {
			double factor = j == i ? 0 : rows[j][i] / rows[i][i];
			for (int k = i; k <= count; k++)
				rows[j][k] -= factor * rows[i][k];
		}
	}
	for (int i = 0; i < count; i++)
		rows[i][count] /= rows[i][i];
	return true;
}

static void add_equations(double rows[][MAPPING_LENS + 1], const struct mapping *mapping, int count,
			  struct correspondence pair)
{
	struct point now = mapping_apply(mapping, pair.panel), terms[MAPPING_LENS + 1];

	for (int i = 0; i < count; i++) {
		struct mapping nudged = *mapping;
		nudged.parameters[i] += NUDGE;
		struct point then = mapping_apply(&nudged, pair.panel);
		terms[i] = (struct point){ (then.x - now.x) / NUDGE, (then.y - now.y) / NUDGE };
	}
	terms[count] = (struct point){ pair.photo.x - now.x, pair.photo.y - now.y };
	for (int i = 0; (pair.normal.x || pair.normal.y) && i <= count; i++)
		terms[i] =
			(struct point){ terms[i].x * pair.normal.x + terms[i].y * pair.normal.y };
	for (int i = 0; i < count; i++)
		for (int j = 0; j <= count; j++)
			rows[i][j] += terms[i].x * terms[j].x + terms[i].y * terms[j].y;
}

/* Gauss and Newton's method. */
bool mapping_fit(struct mapping *mapping, enum mapping_model model,
		 const struct correspondence *points, size_t count)
{
	int moving = model;

	if (2 * count < model)
		return false;
	for (int round = 0; round < (model == MAPPING_AFFINE ? 1 : ITERATIONS); round++) {
		double rows[MAPPING_LENS][MAPPING_LENS + 1] = { 0 };
		for (size_t i = 0; i < count; i++)
			add_equations(rows, mapping, moving, points[i]);
		for (int i = MAPPING_PERSPECTIVE; i < moving; i++)
			rows[i][i] += DAMPING * rows[2][2];
		if (!solve(rows, moving))
			return false;
		for (int i = 0; i < moving; i++)
			mapping->parameters[i] += rows[i][moving];
	}
	return true;
}

struct steps mapping_steps(const struct mapping *mapping, struct point panel)
{
	struct point here = mapping_apply(mapping, panel);
	struct point right = mapping_apply(mapping, (struct point){ panel.x + 1, panel.y });
	struct point below = mapping_apply(mapping, (struct point){ panel.x, panel.y + 1 });

	return (struct steps){ { right.x - here.x, right.y - here.y },
			       { below.x - here.x, below.y - here.y } };
}

struct point steps_undo(struct steps steps, struct point move)
{
	double area = steps.across.x * steps.down.y - steps.across.y * steps.down.x;

	return (struct point){ (move.x * steps.down.y - move.y * steps.down.x) / area,
			       (move.y * steps.across.x - move.x * steps.across.y) / area };
}

double steps_scale(struct steps steps)
{
	return fmin(hypot(steps.across.x, steps.across.y), hypot(steps.down.x, steps.down.y));
}

double point_distance(struct point a, struct point b)
{
	return hypot(a.x - b.x, a.y - b.y);
}
