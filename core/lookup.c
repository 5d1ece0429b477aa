/* See lookup.h. */
#include "lookup.h"

#include "month.h"
#include "year.h"

static void fill_shape(int32_t length, int32_t months, luach_year_shape *shape) {
  for (int32_t month = 1; month < 16; month++) {
    const int32_t before = month <= months ? luach_days_before_month(month, length) : length;
    shape->days_before_month[month] = (uint16_t)before;
  }
  for (int32_t elapsed = 0; elapsed < length; elapsed++) {
    shape->month_of_day[elapsed] = (uint8_t)luach_month_of_day(elapsed, length);
  }
}

void luach_lookup_fill(luach_lookup *lookup) {
  uint32_t lengths_seen = 0;
  uint32_t block = 0;
  lookup->years[0].start = luach_rosh_hashanah(LOOKUP_FIRST_YEAR);

  for (int32_t index = 0; index < LOOKUP_YEARS; index++) {
    const int32_t year = LOOKUP_FIRST_YEAR + index;
    const luach_day next_start = luach_rosh_hashanah(year + 1);
    const int32_t length = next_start - lookup->years[index].start;
    const bool leap = luach_is_leap(year);
    const luach_year_kind kind = luach_kind_of_year(length);

    luach_year_shape *shape = &lookup->shapes[leap][kind];
    const uint32_t length_bit = 1U << (3U * leap + kind);
    if (!(lengths_seen & length_bit)) fill_shape(length, luach_months_in_year(year), shape);
    lengths_seen |= length_bit;

    lookup->years[index].shape = shape;
    lookup->years[index + 1].start = next_start;
    while (block * LOOKUP_BLOCK < (uint32_t)(next_start - lookup->years[0].start)) {
      lookup->year_of_block[block++] = (uint16_t)index;
    }
  }
}

luach_status luach_lookup_hebrew(const luach_lookup *lookup, luach_day day,
                                 luach_hebrew_date *date) {
  const luach_lookup_year *years = lookup->years;
  if (day < years[0].start || day >= years[LOOKUP_YEARS].start) {
    return luach_day_to_hebrew(day, date);
  }
  int32_t index = lookup->year_of_block[(uint32_t)(day - years[0].start) / LOOKUP_BLOCK];
  index += day >= years[index + 1].start;
  const luach_year_shape *shape = years[index].shape;
  const int32_t elapsed = day - years[index].start;

  date->year = LOOKUP_FIRST_YEAR + index;
  date->month = shape->month_of_day[elapsed];
  date->day = elapsed - shape->days_before_month[date->month] + 1;
  return LUACH_OK;
}

luach_status luach_lookup_day(const luach_lookup *lookup, luach_hebrew_date date, luach_day *day) {
  if (date.year < LOOKUP_FIRST_YEAR || date.year >= LOOKUP_FIRST_YEAR + LOOKUP_YEARS) {
    return luach_hebrew_to_day(date, day);
  }
  if (date.month < 1 || date.month > 13) return LUACH_NO_SUCH_DATE;
  const luach_lookup_year *year = &lookup->years[date.year - LOOKUP_FIRST_YEAR];
  const uint16_t *before = &year->shape->days_before_month[date.month];
  if (date.day < 1 || date.day > before[1] - before[0]) return LUACH_NO_SUCH_DATE;

  *day = year->start + before[0] + date.day - 1;
  return LUACH_OK;
}
