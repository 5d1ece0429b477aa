/*
 * Conversion by table, for the centuries in which nearly all dates lie. Internal.
 *
 * No rule lives here: luach_lookup_fill asks the proved functions, and so must
 * a caller whose date is not in the table.
 */
#ifndef LUACH_LOOKUP_H
#define LUACH_LOOKUP_H

#include "luach/dates.h"

#define LOOKUP_FIRST_YEAR 5500 /* 1739 CE */
#define LOOKUP_YEARS 700

/* What all years of one length have in common. */
typedef struct {
  uint16_t days_before_month[15]; /* by position; the year's length past its last month */
  uint8_t month[385], day[385];   /* by the days elapsed */
} luach_year_shape;

typedef struct {
  luach_day start;
  const luach_year_shape *shape;
} luach_lookup_year;

typedef struct {
  luach_lookup_year years[LOOKUP_YEARS + 1];
  luach_year_shape shapes[6]; /* by length: 353 to 355, then 383 to 385 */
} luach_lookup;

/* The table must start as zeros. */
void luach_lookup_fill(luach_lookup *lookup);

/* Both are false, and write nothing, where the table has no answer. For a day,
   it looks in the year `guess` and the next: a bad guess costs only time. */
bool luach_lookup_hebrew(const luach_lookup *lookup, luach_day day, int32_t guess,
                         luach_hebrew_date *date);
bool luach_lookup_day(const luach_lookup *lookup, luach_hebrew_date date, luach_day *day);

/* The year that held the day half a year before, going by years of 365.25 days. */
static inline int32_t luach_guess_from_day(luach_day day) {
  return (int32_t)(((uint32_t)day + 183) * 4 / 1461);
}

/* The year that holds its January. The processor can fetch that year's entry
   while it is still working out the day. */
static inline int32_t luach_guess_from_gregorian(int32_t year) {
  return (int32_t)((uint32_t)year + 3760);
}

#endif
