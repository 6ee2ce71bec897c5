/*
 * Passes with the same likeness have the same results on each check, so counting a lot reads only
 * one of them. The log keeps each pass's likeness beside it, so that no body is parsed to find it.
 * What it is made of changes only with a migration that works out those that are kept again.
 */
#pragma once

#include "store/database.h"

/* The likeness of the record in a row of `records`, as SQL. It is NULL for a damaged body. */
#define LIKENESS \
	"iif(json_valid(body), likeness(body, json_extract(body, '$.plan', '$.profile', " \
	"'$.output', '$.preview', '$.checks', '$.not_measured', '$.steps[#-1].name', " \
	"'$.camera.unattended'), json_extract(body, '$.defects', '$.readings') <> '[[],{}]'), " \
	"NULL)"

/* A further condition may follow. */
#define KEEP_LIKENESSES \
	"INSERT INTO likenesses SELECT sequence, " LIKENESS " FROM records WHERE +verdict = " \
	"'pass'"

/* A likeness is a digest, but for these bits. Such passes may differ to a lot that judges anew. */
enum {
	LIKENESS_HAS_FINDINGS = 1,
	LIKENESS_HAS_MEASURES = 2,
};

/* The SQL function likeness(body, fields, has_findings). */
void likeness_function(sqlite3_context *context, int count, sqlite3_value **values);
