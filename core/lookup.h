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

/* A block of days is shorter than a year, so it holds one new year at most. */
#define LOOKUP_BLOCK 256U
#define LOOKUP_BLOCKS (LOOKUP_YEARS * 366 / LOOKUP_BLOCK + 1)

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
  uint16_t year_of_block[LOOKUP_BLOCKS]; /* index in `years` of each block's first day */
  luach_year_shape shapes[6];            /* by length: 353 to 355, then 383 to 385 */
} luach_lookup;

/* The table must start as zeros. */
void luach_lookup_fill(luach_lookup *lookup);

/* Both are false, and write nothing, where the table has no answer. */
bool luach_lookup_hebrew(const luach_lookup *lookup, luach_day day, luach_hebrew_date *date);
bool luach_lookup_day(const luach_lookup *lookup, luach_hebrew_date date, luach_day *day);

#endif
