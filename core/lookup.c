/* See lookup.h. */
#include "lookup.h"

#include "month.h"
#include "year.h"

static void fill_shape(int32_t length, luach_year_shape *shape) {
  int32_t elapsed = 0;
  for (int32_t month = 1; month <= 13; month++) {
    const int32_t days = elapsed < length ? luach_month_length(month, length) : 0;
    for (int32_t day = 1; day <= days; day++, elapsed++) {
      shape->month[elapsed] = (uint8_t)month;
      shape->day[elapsed] = (uint8_t)day;
    }
    shape->days_before_month[month + 1] = (uint16_t)elapsed;
  }
}

void luach_lookup_fill(luach_lookup *lookup) {
  luach_lookup_year *years = lookup->years;
  years[0].start = luach_rosh_hashanah(LOOKUP_FIRST_YEAR);

  for (int32_t index = 0; index < LOOKUP_YEARS; index++) {
    const luach_day next_start = luach_rosh_hashanah(LOOKUP_FIRST_YEAR + index + 1);
    const int32_t length = next_start - years[index].start;
    luach_year_shape *shape = &lookup->shapes[length < 383 ? length - 353 : length - 380];
    if (!shape->day[0]) fill_shape(length, shape);

    years[index].shape = shape;
    years[index + 1].start = next_start;
  }
}

bool luach_lookup_hebrew(const luach_lookup *lookup, luach_day day, int32_t guess,
                         luach_hebrew_date *date) {
  const uint32_t index = (uint32_t)guess - LOOKUP_FIRST_YEAR;
  if (index >= LOOKUP_YEARS - 1) return false;
  const luach_lookup_year *years = &lookup->years[index];
  if (day < years[0].start || day >= years[2].start) return false;
  const int32_t later = day >= years[1].start;
  const luach_year_shape *shape = years[later].shape;
  const int32_t elapsed = day - years[later].start;

  date->year = guess + later;
  date->month = shape->month[elapsed];
  date->day = shape->day[elapsed];
  return true;
}

bool luach_lookup_day(const luach_lookup *lookup, luach_hebrew_date date, luach_day *day) {
  if (date.year < LOOKUP_FIRST_YEAR || date.year >= LOOKUP_FIRST_YEAR + LOOKUP_YEARS) return false;
  if (date.month < 1 || date.month > 13) return false;
  const luach_lookup_year *year = &lookup->years[date.year - LOOKUP_FIRST_YEAR];
  const uint16_t *before = &year->shape->days_before_month[date.month];
  if (date.day < 1 || date.day > before[1] - before[0]) return false;

  *day = year->start + before[0] + date.day - 1;
  return true;
}
