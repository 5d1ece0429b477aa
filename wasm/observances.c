/* The exports for observances. A list is returned by its address, or 0. See observances.js. */
#include <stddef.h>

#include "../core/hebrew.h"
#include "boundary.h"

EXPORT(epoch) int32_t epoch(void) { return LUACH_UNIX_EPOCH; }

/* Callers tend to ask about one day after another, so the last year's list is kept. */
EXPORT(holidays) const luach_holiday_list *holidays(int32_t year, luach_land land) {
  static luach_holiday_list list;
  static int32_t listed_year;
  static luach_land listed_land;
  if (year != listed_year || land != listed_land) {
    if (luach_holidays(year, land, &list)) return NULL;
    listed_year = year;
    listed_land = land;
  }
  return &list;
}

EXPORT(events) const luach_event_list *events(int32_t epoch_day, luach_land land) {
  static luach_event_list list;
  const luach_day day = from_epoch(epoch_day);
  luach_events(day, holidays(luach_year_around(day).year, land), &list);
  return &list;
}

static luach_reading_list weeks;

EXPORT(readings) const luach_reading_list *readings(int32_t year, luach_land land) {
  return luach_readings(year, land, &weeks) ? NULL : &weeks;
}

EXPORT(readingFor) const luach_reading_list *reading_for(int32_t epoch_day, luach_land land) {
  weeks.count = 1;
  return luach_reading_for(from_epoch(epoch_day), land, weeks.weeks) ? NULL : &weeks;
}

EXPORT(omer) int32_t omer(int32_t epoch_day) {
  int32_t count;
  return luach_omer(from_epoch(epoch_day), &count) ? 0 : count;
}

EXPORT(yahrzeit)
const luach_yahrzeit_list *yahrzeit(int32_t year, int32_t month, int32_t day, int32_t in_year,
                                    luach_adar_custom custom) {
  static luach_yahrzeit_list list;
  return luach_yahrzeit((luach_hebrew_date){year, month, day}, in_year, custom, &list) ? NULL
                                                                                       : &list;
}

EXPORT(birthday) int32_t birthday(int32_t year, int32_t month, int32_t day, int32_t in_year) {
  luach_hebrew_date date;
  return luach_birthday((luach_hebrew_date){year, month, day}, in_year, &date) ? 0
                                                                               : pack_hebrew(date);
}
