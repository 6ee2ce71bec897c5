/* libpq, loaded on use: linking it would slow every start on a board. */
#pragma once

#include <libpq-fe.h>

#include "base/error.h"

/* clang-format off */
#define PQ_LIBRARY_FUNCTIONS(each) \
	each(clear) each(connectdbParams) each(conninfoFree) each(conninfoParse) each(consumeInput) \
	each(errorMessage) each(finish) each(flush) each(getResult) each(getvalue) each(isBusy) \
	each(ntuples) each(parameterStatus) each(resultErrorField) each(resultStatus) \
	each(sendQueryParams) each(serverVersion) each(setNoticeProcessor) each(setnonblocking) \
	each(socket) each(status)
/* NOLINTNEXTLINE(bugprone-macro-parentheses): a member's name */
#define PQ_LIBRARY_MEMBER(name) __typeof__(PQ##name) *name;
/* clang-format on */

struct pq_library {
	PQ_LIBRARY_FUNCTIONS(PQ_LIBRARY_MEMBER)
};

/* It stays loaded, since the libraries under it leave exit handlers behind. */
bool pq_library_load(struct pq_library *pq, struct error *error);
