/* Steps that the core's checked functions share. Internal. */
#ifndef LUACH_HEBREW_H
#define LUACH_HEBREW_H

#include "luach/dates.h"

bool luach_year_in_range(int32_t year);
bool luach_day_in_range(luach_day day);
luach_status luach_check_month(int32_t year, int32_t month);

typedef struct {
  int32_t year;
  luach_day start;
  int32_t length;
} luach_year_span;

/* The year that holds a day of the range. */
luach_year_span luach_year_around(luach_day day);

#endif
