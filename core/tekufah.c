/* Shmuel's seasons (Eruvin 56a): a year of 365 days and 6 hours, in four equal parts. */
#include "hebrew.h"
#include "luach/events.h"
#include "year.h"

#define SEASON PARTS(91, 7, 540)
#define FIRST_SPRING PARTS(172, 0, 0) /* 7 days, 9 hours and 642 parts before the molad of Nisan */

/* The first autumn is before day 0. Counting from this much earlier keeps every sum positive. */
#define LEAD_DAYS 14

luach_status luach_tekufah(int32_t year, luach_season season, luach_moment *moment) {
  if (!luach_year_in_range(year) || (uint32_t)season > LUACH_TEKUFAT_TAMMUZ) {
    return LUACH_OUT_OF_RANGE;
  }
  const int64_t seasons = 4 * (year - 1) + (int32_t)season - LUACH_TEKUFAT_NISAN; /* -2..2^22 */
  const int64_t parts = PARTS(LEAD_DAYS, 0, 0) + FIRST_SPRING + seasons * SEASON;
  const int32_t time = (int32_t)(parts % PARTS_PER_DAY);

  *moment = (luach_moment){(luach_day)(parts / PARTS_PER_DAY) - LEAD_DAYS, time / PARTS_PER_HOUR,
                           time % PARTS_PER_HOUR};
  return LUACH_OK;
}
