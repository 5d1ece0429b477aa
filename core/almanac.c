/* See almanac.h. */
#include "almanac.h"

#include "year.h"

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

static void fill_page(luach_year_span span, luach_land land, luach_almanac_page *page) {
  luach_find_pattern(span, land, &page->pattern);
  uint8_t row = 0;
  for (int32_t elapsed = 0; elapsed < span.length; elapsed++) {
    while (page->pattern.days[row].elapsed < elapsed)
      row++;
    page->first_row[elapsed] = row;
  }

  luach_reading_list list;
  luach_readings(span.year, land, &list);
  for (int32_t week = 0; week < list.count; week++) {
    const luach_reading *reading = &list.weeks[week];
    page->weeks[week] = (luach_almanac_week){(uint8_t)reading->portion, (uint8_t)reading->portions,
                                             (uint8_t)reading->festival};
  }
}

static const luach_almanac_page *page_of(luach_almanac *almanac, luach_year_span span,
                                         luach_land land) {
  luach_almanac_page *page = &almanac->pages[luach_year_type(span.start, span.length)][land];
  if (!page->pattern.count) fill_page(span, land, page);
  return page;
}

void luach_almanac_holidays(luach_almanac *almanac, luach_day first, int32_t count, luach_land land,
                            luach_holiday_list *list) {
  const luach_year_span span = year_around(almanac, first);
  const luach_almanac_page *page = page_of(almanac, span, land);
  const luach_pattern_day *next = &page->pattern.days[page->first_row[first - span.start]];
  list->count = 0;
  for (luach_day day = first; day < first + count; day++) {
    next = luach_append_holidays(next, span, day, list);
  }
}

luach_reading luach_almanac_reading(luach_almanac *almanac, luach_day shabbat, luach_land land) {
  const luach_year_span span = year_around(almanac, shabbat);
  const luach_almanac_week *week = &page_of(almanac, span, land)->weeks[(shabbat - span.start) / 7];
  return (luach_reading){shabbat, week->portion, week->portions, week->festival};
}

int32_t luach_almanac_omer(const luach_almanac *almanac, luach_day day) {
  return luach_omer_in(year_around(almanac, day), day);
}
