#include "base/error.h"

#if WITH_POSTGRES
#include "store/sync/pq_library.h"

#include <dlfcn.h>

bool pq_library_load(struct pq_library *pq, struct error *error)
{
	void *handle = dlopen("libpq.so.5", RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
	bool found = handle;

#define FIND(name) found = found && (pq->name = dlsym(handle, "PQ" #name));
	PQ_LIBRARY_FUNCTIONS(FIND)
#undef FIND
	if (!found)
		error_set(error, ERROR_STATION, "sync needs libpq; install libpq5 (%s)", dlerror());
	if (handle)
		dlclose(handle);
	return found;
}
#endif
