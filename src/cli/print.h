/* Standard output and error. Users' text never reaches a terminal as control codes. */
#pragma once

#include "lot/lot.h"
#include "store/exchange.h"

/* One line on standard output; control characters in it, a line feed too, are escaped. */
PRINTF_LIKE(1, 2) void print_line(const char *format, ...);
/* Each line of `message` on standard error, after the program's name. */
void print_problem(const char *message);
/* One line of JSON on standard output. Takes the reference. */
void print_json(json_t *value);
/* Rows of JSON as aligned columns. The NULL-ended `keys` give the columns and their headings. */
void print_table(const json_t *rows, const char *const *keys);
/* In a terminal's columns, of which an East Asian character takes two. */
int table_column_width(const json_t *rows, const char *key);
int character_columns(uint32_t character);

void print_verdict(const struct verdict *verdict, const struct profile *profile);
void print_lot(const struct lot *lot);
/* The places of the units to pull. */
void print_lot_pull(const struct lot *lot, const int *places);
/*
 * Says which decisions have changed since log_watch_lots, if `log` is not NULL. With `as_json`, it
 * says so on standard error.
 */
void print_changed_lots(struct log *log, bool as_json);
void print_uncounted(const struct lot_roles *roles, int beyond_sample);
/* The rows of `list outputs`: a line for each output, then what each connector offers. */
void print_outputs(const json_t *rows);

/* One line of the table, which print_history_table prints once it has them all. */
NEVER_NULL json_t *history_row(const struct record *record);
void print_history_table(json_t *rows);

/* All about one run, whose number may be 0 for none. `counted` is the record as its lot has it, or
 * NULL. */
void print_run(const struct record *record, size_t number, const struct lot_record *counted);
/* The verdict that a lot gives the unit. `number` is that of the run behind it; 0 if not shown. */
void print_standing(const char *lot, const struct lot_unit *unit, size_t number);

/* What `import` or `sync` moved: "3 records, 1 lot", or "nothing new". The caller frees it. */
NEVER_NULL char *item_counts_text(const struct item_counts *counts);
NEVER_NULL json_t *item_counts_json(const struct item_counts *counts);
