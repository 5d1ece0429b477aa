/* The exports for observances. A list is returned by its address, or 0. See observances.js. */
#include <stddef.h>

#include "../core/almanac.h"
#include "../core/luach/anniversaries.h"
#include "../core/year.h"
#include "boundary.h"

static luach_almanac almanac;
static luach_holiday_list holiday_list;
static luach_yahrzeit_list yahrzeit_list;

/* Gives the core's day of 1970-01-01, since its lists hold its own day count. */
EXPORT(start) int32_t start(void) {
  luach_almanac_open(&almanac);
  return LUACH_UNIX_EPOCH;
}

EXPORT(holidays)
const luach_holiday_list *holidays(int32_t epoch_day, int32_t count, luach_land land) {
  luach_almanac_holidays(&almanac, from_epoch(epoch_day), count, land, &holiday_list);
  return &holiday_list;
}

EXPORT(events) const luach_event_list *events(int32_t epoch_day, luach_land land) {
  static luach_event_list list;
  const luach_day day = from_epoch(epoch_day);
  const luach_year_span span = luach_year_around(day);
  luach_events(day, holidays(to_epoch(span.start), span.length, land), &list);
  return &list;
}

/* The portion, how many are read, and the festival: a byte each, from the lowest. */
EXPORT(reading) int32_t reading(int32_t epoch_day, luach_land land) {
  const luach_reading week = luach_almanac_reading(&almanac, from_epoch(epoch_day), land);
  return week.portion | week.portions << 8 | (int32_t)week.festival << 16;
}

EXPORT(omer) int32_t omer(int32_t epoch_day) {
  return luach_almanac_omer(&almanac, from_epoch(epoch_day));
}

/* In these two, a year of 0 is a day with no year: its month is then an id, or ADAR_II. */

#define ADAR_II (LUACH_ADAR_I + 1)

static luach_month_day month_day(int32_t id, int32_t day) {
  return (luach_month_day){id == ADAR_II ? LUACH_ADAR : (luach_month_id)id, day, id == ADAR_II};
}

EXPORT(yahrzeit)
const luach_yahrzeit_list *yahrzeit(int32_t year, int32_t month, int32_t day, int32_t in_year,
                                    luach_adar_custom custom) {
  const luach_status status =
      year ? luach_yahrzeit((luach_hebrew_date){year, month, day}, in_year, custom, &yahrzeit_list)
           : luach_yahrzeit_of_month_day(month_day(month, day), in_year, custom, &yahrzeit_list);
  return status ? NULL : &yahrzeit_list;
}

EXPORT(birthday) int32_t birthday(int32_t year, int32_t month, int32_t day, int32_t in_year) {
  luach_hebrew_date date;
  const luach_status status =
      year ? luach_birthday((luach_hebrew_date){year, month, day}, in_year, &date)
           : luach_birthday_of_month_day(month_day(month, day), in_year, &date);
  return status ? 0 : pack_hebrew(date);
}
