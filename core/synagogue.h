/*
 * The synagogue's rules, apart from finding the day in the calendar. Internal: callers have checked
 * the arguments. A caller that has the date at hand need not link the arithmetic of the year.
 */
#ifndef LUACH_SYNAGOGUE_RULES_H
#define LUACH_SYNAGOGUE_RULES_H

#include "luach/synagogue.h"
#include "month.h"
#include "year.h"

typedef struct {
  luach_day day;
  luach_hebrew_date date;
} luach_dated_day;

static inline luach_month_id luach_month_of(const luach_dated_day *today) {
  return luach_month_at(today->date.month, luach_is_leap(today->date.year));
}

#define LUACH_HOLIDAY_IDS (LUACH_YOM_HAALIYAH + 1)

/* What decides a day's readings. */
typedef struct {
  uint8_t holiday_days[LUACH_HOLIDAY_IDS]; /* by id: which of its days this is, or 0 */
  luach_day day;
  int32_t day_of_month;
  /* The latest Shabbat to have had a weekly portion, today included; all 0 if none has yet. */
  luach_reading latest;
  luach_land land;
  luach_rite rite;
} luach_reading_day;

void luach_choose_readings(const luach_reading_day *day, luach_service_list *list);
void luach_choose_prayers(const luach_dated_day *today, int32_t days_in_kislev, luach_land land,
                          luach_prayers *prayers);

#define LUACH_NO_LESSON (-1)

/* Which lesson of a cycle a day has, counting from 0. */
int32_t luach_lesson_on(const luach_dated_day *today, bool ends_month, luach_cycle cycle);
/* What such a lesson holds: nothing, if it is LUACH_NO_LESSON. */
void luach_lesson(luach_cycle cycle, int32_t lesson, luach_study *study);

#endif
