/*
 * One day's holidays and portion, by table. Internal: callers have checked the arguments.
 *
 * No rule lives here. The table of a type of year is filled from holidays.c and readings.c when a
 * year of that type is first asked about.
 */
#ifndef LUACH_ALMANAC_H
#define LUACH_ALMANAC_H

#include "holidays.h"
#include "lookup.h"
#include "year_type.h"

/* A 16-bit machine cannot hold the tables, and no public function needs them. */
#define LUACH_HAS_ALMANAC (PTRDIFF_MAX > INT16_MAX)
#if LUACH_HAS_ALMANAC

typedef struct {
  uint8_t portion, portions, festival;
} luach_almanac_week;

typedef struct {
  luach_holiday_pattern pattern;
  uint8_t first_row[385]; /* of the pattern, by the days elapsed */
} luach_almanac_days;

typedef struct {
  bool filled;
  luach_almanac_week weeks[LUACH_MAX_READINGS];
} luach_almanac_weeks;

typedef struct {
  luach_day starts[LOOKUP_YEARS + 1];
  luach_almanac_days days[LUACH_YEAR_TYPES][2]; /* by type and land */
  luach_almanac_weeks weeks[LUACH_YEAR_TYPES][2];
} luach_almanac;

/* The almanac must start as zeros. */
void luach_almanac_open(luach_almanac *almanac);

/* Lists the holidays of `count` days from `first`, all of one year. */
void luach_almanac_holidays(luach_almanac *almanac, luach_day first, int32_t count, luach_land land,
                            luach_holiday_list *list);

luach_reading luach_almanac_reading(luach_almanac *almanac, luach_day shabbat, luach_land land);

int32_t luach_almanac_omer(const luach_almanac *almanac, luach_day day);

#endif
#endif
