/* The exports for events. Arguments are in range, and days are epoch days. See events.js. */
#include "../core/events.h"
#include "boundary.h"

/* More than the fullest year has, with every topic. */
#define MOST_ENTRIES 640

/* JavaScript copies these from the observances module, which saves linking their rules twice. */
static luach_holiday holidays[LUACH_MAX_HOLIDAYS];
static luach_holiday *holidays_end = holidays;

EXPORT(addHoliday)
void add_holiday(int32_t epoch_day, luach_holiday_id id, luach_category category, int32_t number,
                 int32_t new_month) {
  *holidays_end++ = (luach_holiday){from_epoch(epoch_day), id, category, number, new_month};
}

static luach_holiday_range take_holidays(void) {
  const luach_holiday_range range = {holidays, holidays_end};
  holidays_end = holidays;
  return range;
}

/* The days are all of one year. An entry that has no day closes the list. */
EXPORT(agenda)
const luach_entry *agenda(int32_t first, int32_t last, int32_t year, int32_t year_start,
                          int32_t year_length, luach_land land, int32_t topics) {
  static luach_entry entries[MOST_ENTRIES];
  luach_agenda_day today = {
      from_epoch(first), {year, from_epoch(year_start), year_length}, land, take_holidays()};
  luach_entry *end = entries;
  for (; today.day <= from_epoch(last); today.day++) {
    while (today.holidays.first < today.holidays.end && today.holidays.first->day < today.day)
      today.holidays.first++;
    end = luach_write_agenda(&today, topics, end);
  }
  end->day = 0;
  return entries;
}

EXPORT(holyRun) const luach_holy_run *holy_run(int32_t epoch_day) {
  static luach_holy_run run;
  const luach_holiday_range range = take_holidays();
  luach_find_holy_run(from_epoch(epoch_day), &range, &run);
  return &run;
}

static luach_moment moment;

EXPORT(tekufah) const luach_moment *tekufah(int32_t year, luach_season season) {
  moment = luach_find_tekufah(year, season);
  return &moment;
}

EXPORT(levana) const luach_moment *levana(int32_t year, int32_t month, luach_levana_limit limit) {
  moment = luach_find_levana(year, month, limit);
  return &moment;
}

EXPORT(candleMinutes) int32_t candle_minutes(luach_land land, int32_t latitude, int32_t longitude) {
  return luach_candle_minutes(land, latitude, longitude);
}

/* The core's day of 1970-01-01, since its results hold its own day count. */
EXPORT(start) int32_t start(void) { return LUACH_UNIX_EPOCH; }
