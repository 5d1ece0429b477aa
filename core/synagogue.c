/* Checks the arguments, finds the day in the calendar, and asks the rules. */
#include "synagogue.h"

static int32_t days_in_month(int32_t year, int32_t month) {
  return luach_month_length(month, luach_year_length(year));
}

static void find_holidays(int32_t year, luach_reading_day *day) {
  luach_holiday_list list;
  luach_holidays(year, day->land, &list);
  for (const luach_holiday *row = list.days; row < list.days + list.count; row++) {
    if (row->day == day->day) day->holiday_days[row->id] = (uint8_t)row->number;
  }
}

static luach_reading latest_portion(luach_day day, luach_land land) {
  luach_reading week;
  /* The day count's Saturdays are the multiples of 7. */
  for (luach_day shabbat = day - day % 7; shabbat >= LUACH_FIRST_DAY; shabbat -= 7) {
    if (luach_reading_for(shabbat, land, &week) == LUACH_OK && week.portions) return week;
  }
  return (luach_reading){0};
}

luach_status luach_readings_on(luach_day day, luach_land land, luach_rite rite,
                               luach_service_list *list) {
  luach_hebrew_date date;
  if (luach_day_to_hebrew(day, &date) != LUACH_OK) return LUACH_OUT_OF_RANGE;
  if ((uint32_t)land > LUACH_ISRAEL || (uint32_t)rite > LUACH_SEPHARDI) return LUACH_OUT_OF_RANGE;
  luach_reading_day facts = {{0}, day, date.day, latest_portion(day, land), land, rite};
  find_holidays(date.year, &facts);
  luach_choose_readings(&facts, list);
  return LUACH_OK;
}

luach_status luach_prayers_on(luach_day day, luach_land land, luach_prayers *prayers) {
  luach_dated_day today = {.day = day};
  if (luach_day_to_hebrew(day, &today.date) != LUACH_OK) return LUACH_OUT_OF_RANGE;
  if ((uint32_t)land > LUACH_ISRAEL) return LUACH_OUT_OF_RANGE;
  luach_choose_prayers(&today, days_in_month(today.date.year, LUACH_KISLEV), land, prayers);
  return LUACH_OK;
}

luach_status luach_daily_study(luach_day day, luach_cycle cycle, luach_study *study) {
  luach_dated_day today = {.day = day};
  if (luach_day_to_hebrew(day, &today.date) != LUACH_OK) return LUACH_OUT_OF_RANGE;
  if ((uint32_t)cycle > LUACH_MONTHLY_TEHILLIM) return LUACH_OUT_OF_RANGE;
  const bool ends_month = today.date.day == days_in_month(today.date.year, today.date.month);
  luach_lesson(cycle, luach_lesson_on(&today, ends_month, cycle), study);
  return LUACH_OK;
}
