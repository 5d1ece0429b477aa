/* Which days have candles, havdalah or a fast, and what each waits for. sun.c gives the times. */
#include "luach/observances.h"

typedef struct {
  bool holy;       /* Shabbat or a festival */
  bool day_fast;   /* from dawn */
  bool night_fast; /* from the sunset before */
} character;

static character character_of(luach_day day, int32_t days_later,
                              const luach_holiday_list *holidays) {
  const int32_t weekday = ((int32_t)luach_day_of_week(day) + days_later) % 7;
  character result = {.holy = weekday == LUACH_SATURDAY};
  for (int32_t index = 0; index < holidays->count; index++) {
    const luach_holiday *holiday = &holidays->days[index];
    /* Next year's Rosh Hashanah is not in the list, but its eve is. */
    if (holiday->id == LUACH_EREV_ROSH_HASHANAH && holiday->day + 1 - days_later == day) {
      result.holy = true;
    }
    if (holiday->day - days_later != day) continue;
    if (holiday->category == LUACH_FESTIVAL) result.holy = true;
    if (holiday->id == LUACH_YOM_KIPPUR || holiday->id == LUACH_TISHA_BAV) {
      result.night_fast = true;
    } else if (holiday->category == LUACH_FAST) {
      result.day_fast = true;
    }
  }
  return result;
}

static void add(luach_event_kind kind, luach_timing timing, luach_event_list *list) {
  list->events[list->count++] = (luach_event){kind, timing};
}

void luach_events(luach_day day, const luach_holiday_list *holidays, luach_event_list *list) {
  const character today = character_of(day, 0, holidays);
  const character tomorrow = character_of(day, 1, holidays);
  /* Candles wait for a holy day to end, except on a Friday: nothing may be lit on Shabbat. */
  const bool candles_wait = today.holy && luach_day_of_week(day) != LUACH_FRIDAY;

  list->count = 0;
  if (today.day_fast) add(LUACH_FAST_BEGINS, LUACH_AT_DAWN, list);
  if (tomorrow.holy && !candles_wait) add(LUACH_CANDLES, LUACH_BEFORE_SUNSET, list);
  if (tomorrow.night_fast) add(LUACH_FAST_BEGINS, LUACH_AT_SUNSET, list);
  if (today.day_fast || today.night_fast) {
    add(LUACH_FAST_ENDS, today.holy ? LUACH_AT_END_OF_HOLY_DAY : LUACH_AT_NIGHTFALL, list);
  }
  if (candles_wait) {
    add(tomorrow.holy ? LUACH_CANDLES : LUACH_HAVDALAH, LUACH_AT_END_OF_HOLY_DAY, list);
  }
}
