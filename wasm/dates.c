/* The exports for converting dates. dates.js documents each. */
#include "../core/civil.h"
#include "../core/lookup.h"
#include "../core/month.h"
#include "../core/year.h"
#include "boundary.h"

/* Epoch days below any real one, to carry a status in place of a result. */
#define FAILURE(status) (-3000000 - (int32_t)(status))

static luach_lookup lookup;

EXPORT(start) void start(void) { luach_lookup_fill(&lookup); }

RARE static int32_t hebrew_by_rule(luach_day day) {
  luach_hebrew_date date;
  return luach_day_to_hebrew(day, &date) ? 0 : pack_hebrew(date);
}

INLINE_ALL static int32_t hebrew_near(luach_day day, int32_t guess) {
  luach_hebrew_date date;
  return luach_lookup_hebrew(&lookup, day, guess, &date) ? pack_hebrew(date) : hebrew_by_rule(day);
}

EXPORT(hebrewOfDay) int32_t hebrew_of_day(int32_t epoch_day) {
  const luach_day day = from_epoch(epoch_day);
  return hebrew_near(day, luach_guess_from_day(day));
}

EXPORT(civilOfDay) INLINE_ALL int32_t civil_of_day(int32_t epoch_day, luach_calendar calendar) {
  luach_civil_date date;
  if (luach_day_to_civil(from_epoch(epoch_day), calendar, &date)) return 0;
  return pack(date.year, date.month, date.day);
}

RARE static int32_t day_by_rule(int32_t year, int32_t month, int32_t day) {
  luach_day result;
  const luach_status status = luach_hebrew_to_day((luach_hebrew_date){year, month, day}, &result);
  return status ? FAILURE(status) : to_epoch(result);
}

EXPORT(dayOfHebrew) INLINE_ALL int32_t day_of_hebrew(int32_t year, int32_t month, int32_t day) {
  luach_day result;
  const bool found = luach_lookup_day(&lookup, (luach_hebrew_date){year, month, day}, &result);
  return found ? to_epoch(result) : day_by_rule(year, month, day);
}

EXPORT(dayOfCivil)
INLINE_ALL int32_t day_of_civil(int32_t year, int32_t month, int32_t day, luach_calendar calendar) {
  luach_day result;
  const luach_status status =
      luach_civil_to_day((luach_civil_date){year, month, day}, calendar, &result);
  return status ? FAILURE(status) : to_epoch(result);
}

/* Both steps in one call, since a call costs as much as a step. A FAILURE is
   out of range for the second step. */
EXPORT(hebrewOfGregorian)
INLINE_ALL int32_t hebrew_of_gregorian(int32_t year, int32_t month, int32_t day) {
  const int32_t epoch_day = day_of_civil(year, month, day, LUACH_GREGORIAN);
  return hebrew_near(from_epoch(epoch_day), luach_guess_from_gregorian(year));
}

EXPORT(gregorianOfHebrew) int32_t gregorian_of_hebrew(int32_t year, int32_t month, int32_t day) {
  return civil_of_day(day_of_hebrew(year, month, day), LUACH_GREGORIAN);
}

EXPORT(add)
int32_t add(int32_t year, int32_t month, int32_t day, int32_t years, int32_t months, int32_t days,
            luach_overflow overflow) {
  luach_hebrew_date sum;
  const luach_status status = luach_hebrew_add(
      (luach_hebrew_date){year, month, day}, (luach_duration){years, months, days}, overflow, &sum);
  return status ? FAILURE(status) : pack_hebrew(sum);
}

EXPORT(dayOfWeek) luach_weekday day_of_week(int32_t epoch_day) {
  return luach_day_of_week(from_epoch(epoch_day));
}

/* The rest are asked only about years and months that exist. */

EXPORT(monthsInYear) int32_t months_in_year(int32_t year) { return luach_months_in_year(year); }

EXPORT(daysInYear) int32_t days_in_year(int32_t year) { return luach_year_length(year); }

EXPORT(daysInMonth) int32_t days_in_month(int32_t year, int32_t month) {
  return luach_month_length(month, luach_year_length(year));
}

EXPORT(monthId) luach_month_id month_id(int32_t year, int32_t month) {
  return luach_month_at(month, luach_is_leap(year));
}

EXPORT(monthPosition) int32_t month_position(int32_t year, luach_month_id id) {
  return luach_position_of(id, luach_is_leap(year));
}

EXPORT(daysInCivilMonth)
int32_t days_in_civil_month(int32_t year, int32_t month, luach_calendar calendar) {
  return luach_civil_month_length(year, month, calendar);
}
