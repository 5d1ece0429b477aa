/* Checks the arguments, finds the day in the calendar, and asks the rules. */
#include "synagogue.h"

#include "year.h"

static bool find_date(luach_day day, luach_dated_day *today) {
  if (luach_day_to_hebrew(day, &today->date) != LUACH_OK) return false;
  today->day = day;
  today->year_length = luach_year_length(today->date.year);
  return true;
}

luach_status luach_daily_study(luach_day day, luach_cycle cycle, luach_study *study) {
  luach_dated_day today;
  if (!find_date(day, &today) || (uint32_t)cycle > LUACH_MONTHLY_TEHILLIM)
    return LUACH_OUT_OF_RANGE;
  luach_choose_study(&today, cycle, study);
  return LUACH_OK;
}
