/*
 * The year, after Russinoff's "Properties of the Hebrew Calendar". Internal:
 * callers have checked the arguments. Years run to LUACH_LAST_YEAR + 1, since
 * a year's length needs the next year's start.
 *
 * A molad is a mean new moon. A moment is a number of parts, 1080 to the hour,
 * from the start of day 0; each day starts at 6 pm on the evening before.
 */
#ifndef LUACH_YEAR_H
#define LUACH_YEAR_H

#include "luach/dates.h"

#define PARTS_PER_HOUR 1080
#define PARTS_PER_DAY 25920 /* 24 hours */
#define PARTS(day, hour, part) (PARTS_PER_DAY * (day) + PARTS_PER_HOUR * (hour) + (part))

#define LUNATION PARTS(29, 12, 793)
#define BEHARAD PARTS(2, 5, 204) /* the molad of Tishrei of year 1 */

bool luach_is_leap(int32_t year);
int32_t luach_months_in_year(int32_t year);
int32_t luach_months_before_year(int32_t year);

/* The year that holds the month which has `months` months before it. */
int32_t luach_year_of_month(int32_t months);

/* `month` is a position in the year, from 1. */
int64_t luach_molad_parts(int32_t year, int32_t month);

luach_day luach_rosh_hashanah(int32_t year);

/* The luach_postponement flags of the rules that moved Rosh Hashanah. */
int32_t luach_postponements(int32_t year);

int32_t luach_year_length(int32_t year);

#endif
