#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "base/file.h"
#include "store/log_private.h"
#include "store/schema.h"

#define SMALLEST_DATABASE_BYTES 512
#define SIDE_FILE_BYTES 32768 /* a new -shm file */

char *log_default_path(struct error *error)
{
	/* The XDG specification says to ignore a relative path. */
	const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
	if (state && state[0] == '/')
		return alloc_format("%s/panelqc/log.db", state);
	if (home && home[0])
		return alloc_format("%s/.local/state/panelqc/log.db", home);
	error_set(error, ERROR_INPUT,
		  "neither XDG_STATE_HOME nor HOME is set; name a log with --log");
	return NULL;
}

static bool may(const char *path, int mode)
{
	return faccessat(AT_FDCWD, path, mode, AT_EACCESS) == 0;
}

/* SQLite would take a device, or a file of one byte, for an empty database and write over it. */
static bool check_is_database(const char *path, const struct stat *status, struct error *error)
{
	if (!S_ISREG(status->st_mode))
		return error_station(error, "%s is a %s, not a log; name a file with --log", path,
				     S_ISDIR(status->st_mode) ? "folder" : "device or pipe");
	if (status->st_size > 0 && status->st_size < SMALLEST_DATABASE_BYTES)
		return error_station(error, "%s is not a panelqc log; name another file with --log",
				     path);
	return true;
}

static bool check_writable(const char *path, struct error *error)
{
	struct stat status;
	bool exists = stat(path, &status) == 0;
	if (exists && !check_is_database(path, &status, error))
		return false;
	char *folder = file_folder(path);
	bool ok = may(exists ? path : folder, W_OK);
	if (!ok)
		error_set(error, ERROR_STATION,
			  "the log %s cannot be written: %m; allow writing or name another log "
			  "with --log",
			  path);
	free(folder);
	return ok;
}

static bool open_to_write(struct log *log, const char *path, struct error *error)
{
	struct database *database = &log->database;
	if (!file_make_parents(path, error))
		return error_within(error, "the log %s cannot be written", path);
	/* SQLite's name for the file has its links resolved, so all stations meet in one folder. */
	return check_writable(path, error) && database_open(database, path, "mode=rwc", error) &&
	       schema_upgrade(database, error) &&
	       presence_claim(&log->presence, sqlite3_db_filename(database->handle, "main"), error);
}

static bool has_side_file(const char *path, const char *ending)
{
	char *side = alloc_format("%s%s", path, ending);
	bool found = may(side, F_OK);
	free(side);
	return found;
}

static bool is_full(const char *folder)
{
	struct statvfs disk;
	return statvfs(folder, &disk) == 0 && disk.f_blocks > 0 &&
	       (uint64_t)disk.f_bavail * disk.f_frsize < SIDE_FILE_BYTES;
}

/*
 * SQLite's readers share the files -wal and -shm, and make them if they are missing. A reader who
 * may not write cannot, or would leave files that lock the stations out, so it goes without locks.
 */
static const char *way_with_locks(const char *real_path)
{
	char *folder = file_folder(real_path);
	bool writable = may(real_path, W_OK) && may(folder, W_OK) && !is_full(folder);
	free(folder);
	if (writable)
		return "mode=rw";
	bool shared = has_side_file(real_path, "-wal") && has_side_file(real_path, "-shm");
	return shared ? "mode=ro" : NULL;
}

static const char *way_without_locks(const char *real_path)
{
	return has_side_file(real_path, "-wal") ? "mode=ro&vfs=unix-none" : "mode=ro&immutable=1";
}

static bool start_reading(struct log *log, const char *path, const char *way, struct error *error)
{
	struct database *database = &log->database;
	if (!database_open(database, path, way, error))
		return false;
	/* In exclusive mode the index of the write-ahead log is kept in memory, not in -shm. */
	if (log->unlocked && !database_run(database, "PRAGMA locking_mode = EXCLUSIVE", error))
		return false;
	sqlite3_db_config(database->handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, log->unlocked, NULL);
	return database_run(database, "PRAGMA query_only = ON", error) &&
	       schema_check(database, &log->read_version, error);
}

static bool open_to_read(struct log *log, const char *path, struct error *error)
{
	if (!check_is_database(path, &log->opened, error))
		return false;
	char *real_path = realpath(path, NULL);
	if (!real_path)
		return error_station(error, "the log %s cannot be opened: %m", path);
	const char *locked = way_with_locks(real_path), *unlocked = way_without_locks(real_path);
	free(real_path);
	if (locked && start_reading(log, path, locked, error))
		return true;
	/* A full or failing disk may look writable, and its records are wanted all the more. */
	if (locked && sqlite3_errcode(log->database.handle) != SQLITE_IOERR)
		return false;
	error_clear(error);
	database_close(&log->database);
	log->unlocked = true;
	return start_reading(log, path, unlocked, error);
}

static bool open_file(struct log *log, const char *path, enum log_access access,
		      struct error *error)
{
	if (access != LOG_WRITE && stat(path, &log->opened) != 0 && errno == ENOENT)
		return error_input(
			error,
			"there is no log at %s; inspect a unit first, or name a log with --log",
			path);
	return access == LOG_READ ? open_to_read(log, path, error)
				  : open_to_write(log, path, error);
}

struct log *log_open(const char *path, enum log_access access, struct error *error)
{
	if (!path[0]) {
		error_set(error, ERROR_INPUT, "the log's name is empty; name a file with --log");
		return NULL;
	}
	struct log *log = alloc_zeroed(1, sizeof(*log));
	if (open_file(log, path, access, error))
		return log;
	log_close(log);
	return NULL;
}

void log_close(struct log *log)
{
	if (!log)
		return;
	database_close(&log->database);
	json_decref(log->watched);
	presence_release(&log->presence);
	free(log);
}

bool log_check_undisturbed(const struct log *log, struct error *error)
{
	struct stat now;
	if (!log->unlocked)
		return true;
	if (stat(log->database.path, &now) == 0 && now.st_size == log->opened.st_size &&
	    now.st_mtim.tv_sec == log->opened.st_mtim.tv_sec &&
	    now.st_mtim.tv_nsec == log->opened.st_mtim.tv_nsec)
		return true;
	return error_station(error, "the log %s changed while it was being read; try again",
			     log->database.path);
}
