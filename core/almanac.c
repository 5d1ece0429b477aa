/* See almanac.h. */
#include "almanac.h"

#include "year.h"

#if LUACH_HAS_ALMANAC

void luach_almanac_open(luach_almanac *almanac) {
  for (int32_t index = 0; index <= LOOKUP_YEARS; index++) {
    almanac->starts[index] = luach_rosh_hashanah(LOOKUP_FIRST_YEAR + index);
  }
}

static luach_year_span year_around(const luach_almanac *almanac, luach_day day) {
  const int32_t guess = luach_guess_from_day(day);
  if (guess < LOOKUP_FIRST_YEAR || guess >= LOOKUP_FIRST_YEAR + LOOKUP_YEARS - 1) {
    return luach_year_around(day);
  }
  /* Within the table's years, the guess is the day's year or the one before. */
  const int32_t year = guess + (day >= almanac->starts[guess - LOOKUP_FIRST_YEAR + 1]);
  const luach_day *start = &almanac->starts[year - LOOKUP_FIRST_YEAR];
  return (luach_year_span){year, start[0], start[1] - start[0]};
}

static void fill_days(luach_year_span span, luach_land land, luach_almanac_days *days) {
  luach_find_pattern(span, land, &days->pattern);
  uint8_t row = 0;
  for (int32_t elapsed = 0; elapsed < span.length; elapsed++) {
    while (days->pattern.days[row].elapsed < elapsed)
      row++;
    days->first_row[elapsed] = row;
  }
}

void luach_almanac_holidays(luach_almanac *almanac, luach_day first, int32_t count, luach_land land,
                            luach_holiday_list *list) {
  const luach_year_span span = year_around(almanac, first);
  luach_almanac_days *days = &almanac->days[luach_year_type(span.start, span.length)][land];
  if (!days->pattern.count) fill_days(span, land, days);

  const luach_pattern_day *next = &days->pattern.days[days->first_row[first - span.start]];
  list->count = 0;
  for (luach_day day = first; day < first + count; day++) {
    next = luach_append_holidays(next, span, day, list);
  }
}

static void fill_weeks(int32_t year, luach_land land, luach_almanac_weeks *table) {
  luach_reading_list list;
  table->filled = luach_readings(year, land, &list) == LUACH_OK;
  for (int32_t week = 0; table->filled && week < list.count; week++) {
    const luach_reading *reading = &list.weeks[week];
    table->weeks[week] = (luach_almanac_week){(uint8_t)reading->portion, (uint8_t)reading->portions,
                                              (uint8_t)reading->festival};
  }
}

luach_reading luach_almanac_reading(luach_almanac *almanac, luach_day shabbat, luach_land land) {
  const luach_year_span span = year_around(almanac, shabbat);
  luach_almanac_weeks *table = &almanac->weeks[luach_year_type(span.start, span.length)][land];
  if (!table->filled) fill_weeks(span.year, land, table);

  const luach_almanac_week *week = &table->weeks[(shabbat - span.start) / 7];
  return (luach_reading){shabbat, week->portion, week->portions, week->festival};
}

int32_t luach_almanac_omer(const luach_almanac *almanac, luach_day day) {
  return luach_omer_in(year_around(almanac, day), day);
}

#endif
