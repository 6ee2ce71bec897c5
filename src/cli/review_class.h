#pragma once

#include "judge/standard.h"
#include "store/log.h"

/*
 * The class in which a review fails: the worst that the record's own profile gives to what was
 * under review, and at least minor. CLASS_NONE on failure.
 */
enum defect_class review_class(struct log *log, const json_t *record, struct error *error);
