/* The 14 types of year. Years of one type have the same holidays and readings. Internal. */
#ifndef LUACH_YEAR_TYPE_H
#define LUACH_YEAR_TYPE_H

#include "luach/dates.h"

#define LUACH_YEAR_TYPES 14

/*
 * 0..13. Common years come first, and each half runs by the weekday of Rosh Hashanah: Monday,
 * Tuesday, Thursday, Saturday. Tuesday starts only a regular year; each of the others starts a
 * complete year and one shorter kind.
 */
static inline int32_t luach_year_type(luach_day start, int32_t length) {
  /* By the day count's own weekday, in which Saturday is 0 and Sunday 1. */
  static const uint8_t FIRST_TYPE[7] = {[2] = 0, [3] = 2, [5] = 3, [0] = 5};
  const int32_t complete = length == 355 || length == 385;
  return FIRST_TYPE[(uint32_t)start % 7] + complete + (length > 355 ? 7 : 0);
}

#endif
