/* Adding years, months and days to a Hebrew date, in Temporal's order. */
#include "hebrew.h"
#include "month.h"
#include "year.h"

/*@ requires \valid(date) && month_status(date->year, date->month) == LUACH_OK;
    assigns date->year, date->month;
    ensures \let year = \old(date->year) + years;
      \let id = \old(id_of(*date));
      !year_in_range(year) ? \result == LUACH_OUT_OF_RANGE :
      date->year == year && date->month == position_of(id, leap_year(year)) &&
      \result == (overflow == LUACH_REJECT && id == LUACH_ADAR_I && !leap_year(year) ?
                  LUACH_NO_SUCH_DATE : LUACH_OK); */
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

/*@ requires \valid(date) && month_status(date->year, date->month) == LUACH_OK;
    assigns date->year, date->month;
    ensures \let number = \old(month_number(date->year, date->month)) + months;
      !number_in_range(number) ? \result == LUACH_OUT_OF_RANGE :
      \result == LUACH_OK && month_status(date->year, date->month) == LUACH_OK &&
      date->year == year_of_number(number) && date->month == month_of_number(number); */
static luach_status add_months(int32_t months, luach_hebrew_date *date) {
  const int32_t before = luach_months_before_year(date->year) + date->month - 1;
  if (months < -before || months >= luach_months_before_year(LUACH_LAST_YEAR + 1) - before) {
    return LUACH_OUT_OF_RANGE;
  }
  date->year = luach_year_of_month(before + months);
  date->month = before + months - luach_months_before_year(date->year) + 1;
  return LUACH_OK;
}

/* The day of the month may be past the end of the month that years and months have led to. */
/*@ requires month_status(date.year, date.month) == LUACH_OK && date.day >= 1 && \valid(sum);
    assigns *sum;
    ensures \let last = days_in_month(date.year, date.month);
      \let day = absolute_day(date.year, date.month, date.day > last ? last : date.day) + days;
      date.day > last && overflow != LUACH_CONSTRAIN ? \result == LUACH_NO_SUCH_DATE :
      !day_in_range(day) ? \result == LUACH_OUT_OF_RANGE :
      \result == LUACH_OK && is_hebrew_date_of(day, sum->year, sum->month, sum->day);
    ensures \result != LUACH_OK ==> *sum == \old(*sum); */
static luach_status add_days(luach_hebrew_date date, int32_t days, luach_overflow overflow,
                             luach_hebrew_date *sum) {
  const int32_t last = luach_month_length(date.month, luach_year_length(date.year));
  if (date.day > last && overflow == LUACH_CONSTRAIN) date.day = last;
  luach_day day = 0;
  const luach_status status = luach_hebrew_to_day(date, &day);
  if (status != LUACH_OK) return status;

  if (days > LUACH_LAST_DAY - day) return LUACH_OUT_OF_RANGE;
  return luach_day_to_hebrew(day + days, sum);
}

/*@ requires \valid(sum);
    assigns *sum;
    ensures \result == sum_status(date, duration, overflow);
    ensures \result == LUACH_OK ==>
      is_hebrew_date_of(day_reached(date, duration), sum->year, sum->month, sum->day);
    ensures \result != LUACH_OK ==> *sum == \old(*sum); */
luach_status luach_hebrew_add(luach_hebrew_date date, luach_duration duration,
                              luach_overflow overflow, luach_hebrew_date *sum) {
  if (overflow != LUACH_CONSTRAIN && overflow != LUACH_REJECT) return LUACH_OUT_OF_RANGE;
  luach_day day = 0;
  luach_status status = luach_hebrew_to_day(date, &day);
  if (status == LUACH_OK) status = add_years(duration.years, overflow, &date);
  if (status == LUACH_OK) status = add_months(duration.months, &date);
  return status == LUACH_OK ? add_days(date, duration.days, overflow, sum) : status;
}
