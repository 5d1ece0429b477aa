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
  uint32_t block = 0;

  for (int32_t index = 0; index < LOOKUP_YEARS; index++) {
    const luach_day next_start = luach_rosh_hashanah(LOOKUP_FIRST_YEAR + index + 1);
    const int32_t length = next_start - years[index].start;
    luach_year_shape *shape = &lookup->shapes[length < 383 ? length - 353 : length - 380];
    if (!shape->day[0]) fill_shape(length, shape);

    years[index].shape = shape;
    years[index + 1].start = next_start;
    while (block * LOOKUP_BLOCK < (uint32_t)(next_start - years[0].start)) {
      lookup->year_of_block[block++] = (uint16_t)index;
    }
  }
}

bool luach_lookup_hebrew(const luach_lookup *lookup, luach_day day, luach_hebrew_date *date) {
  const luach_lookup_year *years = lookup->years;
  if (day < years[0].start || day >= years[LOOKUP_YEARS].start) return false;
  int32_t index = lookup->year_of_block[(uint32_t)(day - years[0].start) / LOOKUP_BLOCK];
  index += day >= years[index + 1].start;
  const luach_year_shape *shape = years[index].shape;
  const int32_t elapsed = day - years[index].start;

  date->year = LOOKUP_FIRST_YEAR + index;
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
