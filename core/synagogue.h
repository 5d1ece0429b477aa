/*
 * The synagogue's rules, apart from finding the day in the calendar. Internal: callers have checked
 * the arguments. A caller that has the date at hand need not link the arithmetic of the year.
 */
#ifndef LUACH_SYNAGOGUE_RULES_H
#define LUACH_SYNAGOGUE_RULES_H

#include "luach/synagogue.h"
#include "month.h"

typedef struct {
  luach_day day;
  luach_hebrew_date date;
  int32_t year_length;
} luach_dated_day;

static inline luach_month_id luach_month_of(const luach_dated_day *today) {
  return luach_month_at(today->date.month, today->year_length > 355);
}

void luach_choose_study(const luach_dated_day *today, luach_cycle cycle, luach_study *study);

#endif
