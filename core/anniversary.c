/* Yahrzeits and birthdays, by the rules in Reingold and Dershowitz, Calendrical Calculations. */
#include "hebrew.h"
#include "luach/observances.h"
#include "month.h"
#include "year.h"

static luach_status check(luach_hebrew_date event, int32_t year) {
  luach_day day;
  const luach_status status = luach_hebrew_to_day(event, &day);
  if (status != LUACH_OK) return status;
  return luach_year_in_range(year) && year >= event.year ? LUACH_OK : LUACH_OUT_OF_RANGE;
}

static luach_month_id month_of(luach_hebrew_date date) {
  return luach_month_at(date.month, luach_is_leap(date.year));
}

/* For Cheshvan and Kislev, whose ids are also their positions. */
static int32_t days_in(int32_t year, luach_month_id id) {
  return luach_month_length((int32_t)id, luach_year_length(year));
}

/* That day of that month; or the 1st of the next, for a 30th that the year lacks. */
static luach_hebrew_date same_or_next(int32_t year, luach_month_id id, int32_t day) {
  const int32_t month = luach_position_of(id, luach_is_leap(year));
  if (day > luach_month_length(month, luach_year_length(year))) {
    return (luach_hebrew_date){year, month + 1, 1};
  }
  return (luach_hebrew_date){year, month, day};
}

luach_status luach_birthday(luach_hebrew_date birth, int32_t year, luach_hebrew_date *birthday) {
  const luach_status status = check(birth, year);
  if (status == LUACH_OK) *birthday = same_or_next(year, month_of(birth), birth.day);
  return status;
}

luach_status luach_yahrzeit(luach_hebrew_date death, int32_t year, luach_adar_custom custom,
                            luach_yahrzeit_list *list) {
  const luach_status status = check(death, year);
  if (status != LUACH_OK) return status;
  if (year == death.year || (uint32_t)custom > LUACH_BOTH_ADARS) return LUACH_OUT_OF_RANGE;

  luach_month_id id = month_of(death);
  int32_t day = death.day;
  list->count = 0;

  if (id == LUACH_CHESHVAN || id == LUACH_KISLEV) {
    /* The first anniversary sets the custom: if it had no 30th, the month's last day is kept. */
    if (day > days_in(death.year + 1, id)) day = days_in(year, id);
  } else if (id == LUACH_ADAR_I) {
    /* 30 Adar I is the first day of Rosh Chodesh Adar, as 30 Shevat is in a common year. */
    if (day == 30 && !luach_is_leap(year)) id = LUACH_SHEVAT;
  } else if (id == LUACH_ADAR && !luach_is_leap(death.year) && luach_is_leap(year)) {
    if (custom == LUACH_BOTH_ADARS)
      list->dates[list->count++] = same_or_next(year, LUACH_ADAR_I, day);
    if (custom == LUACH_FIRST_ADAR) id = LUACH_ADAR_I;
  }
  list->dates[list->count++] = same_or_next(year, id, day);
  return LUACH_OK;
}
