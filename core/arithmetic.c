/* Adding years, months and days to a Hebrew date, in Temporal's order. */
#include "hebrew.h"
#include "month.h"
#include "year.h"

static luach_status add_years(int32_t years, luach_overflow overflow, luach_hebrew_date *date) {
  if (years < LUACH_FIRST_YEAR - date->year || years > LUACH_LAST_YEAR - date->year) {
    return LUACH_OUT_OF_RANGE;
  }
  const luach_month_id id = luach_month_at(date->month, luach_is_leap(date->year));
  date->year += years;
  const bool leap = luach_is_leap(date->year);
  date->month = luach_position_of(id, leap);
  return id == LUACH_ADAR_I && !leap && overflow == LUACH_REJECT ? LUACH_NO_SUCH_DATE : LUACH_OK;
}

static luach_status add_months(int32_t months, luach_hebrew_date *date) {
  const int32_t before = luach_months_before_year(date->year) + date->month - 1;
  if (months < -before || months >= luach_months_before_year(LUACH_LAST_YEAR + 1) - before) {
    return LUACH_OUT_OF_RANGE;
  }
  date->year = luach_year_of_month(before + months);
  date->month = before + months - luach_months_before_year(date->year) + 1;
  return LUACH_OK;
}

luach_status luach_hebrew_add(luach_hebrew_date date, luach_duration duration,
                              luach_overflow overflow, luach_hebrew_date *sum) {
  if (overflow != LUACH_CONSTRAIN && overflow != LUACH_REJECT) return LUACH_OUT_OF_RANGE;
  luach_day day = 0;
  luach_status status = luach_hebrew_to_day(date, &day);
  if (status == LUACH_OK) status = add_years(duration.years, overflow, &date);
  if (status == LUACH_OK) status = add_months(duration.months, &date);
  if (status != LUACH_OK) return status;

  const int32_t last = luach_month_length(date.month, luach_year_length(date.year));
  if (date.day > last && overflow == LUACH_CONSTRAIN) date.day = last;
  status = luach_hebrew_to_day(date, &day);
  if (status != LUACH_OK) return status;

  if (duration.days > LUACH_LAST_DAY - day) return LUACH_OUT_OF_RANGE;
  return luach_day_to_hebrew(day + duration.days, sum);
}
