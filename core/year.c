/* Leap years, the molad and the new year. See year.h for the terms. */
#include "year.h"

/* The paper's weekdays: a day's remainder on division by 7. */
enum { SATURDAY, SUNDAY, MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY };

bool luach_is_leap(int32_t year) {
  const int32_t place = year % 19;
  return place == 0 || place == 3 || place == 6 || place == 8 || place == 11 || place == 14 ||
         place == 17;
}

int32_t luach_months_in_year(int32_t year) { return luach_is_leap(year) ? 13 : 12; }

/* The paper adds up the years one by one; 19 years hold 235 months. */
int32_t luach_months_before_year(int32_t year) { return (235 * year - 234) / 19; }

int32_t luach_year_of_month(int32_t months) { return (19 * months + 252) / 235; }

int64_t luach_molad_parts(int32_t year, int32_t month) {
  const int64_t prior_months = luach_months_before_year(year) + month - 1; /* below 2^24 */
  return BEHARAD + prior_months * LUNATION;                                /* below 2^44 */
}

/* First postponement, molad zaken: a molad at noon or later counts as the next
   day's. Adding six hours does that, so the other three rules read this
   "delayed molad", and their limits stand six hours after the traditional ones. */
/*@ requires 1 <= year <= LUACH_LAST_YEAR + 1;
    assigns \nothing;
    ensures \result == delayed_molad(year) && 0 <= \result < 1 << 45; */
static int64_t delayed_molad(int32_t year) { return luach_molad_parts(year, 1) + PARTS(0, 6, 0); }

/* Second, lo ADU: the year never begins on these days. */
/*@ assigns \nothing;
    ensures \result <==> second_dechiyah(weekday); */
static bool lo_adu(int32_t weekday) {
  return weekday == SUNDAY || weekday == WEDNESDAY || weekday == FRIDAY;
}

/* Third, GaTaRaD: this common year would otherwise have 356 days. */
/*@ assigns \nothing;
    ensures \result <==> third_dechiyah(weekday, time, leap_year(year)); */
static bool gatarad(int32_t year, int32_t weekday, int32_t time) {
  return weekday == TUESDAY && time >= PARTS(0, 15, 204) && !luach_is_leap(year);
}

/* Fourth, BeTUTaKPaT: the leap year just ended would otherwise have 382 days. */
/*@ requires year >= 1;
    assigns \nothing;
    ensures \result <==> fourth_dechiyah(weekday, time, leap_year(year - 1)); */
static bool betutakpat(int32_t year, int32_t weekday, int32_t time) {
  return weekday == MONDAY && time >= PARTS(0, 21, 589) && luach_is_leap(year - 1);
}

luach_day luach_rosh_hashanah(int32_t year) {
  const int64_t delayed = delayed_molad(year);
  const luach_day day = (luach_day)(delayed / PARTS_PER_DAY);
  const int32_t time = (int32_t)(delayed % PARTS_PER_DAY);
  const int32_t weekday = day % 7;

  if (lo_adu(weekday)) return day + 1;
  if (gatarad(year, weekday, time)) return day + 2;
  if (betutakpat(year, weekday, time)) return day + 1;
  return day;
}

int32_t luach_postponements(int32_t year) {
  const int64_t delayed = delayed_molad(year);
  const luach_day day = (luach_day)(delayed / PARTS_PER_DAY);
  const int32_t time = (int32_t)(delayed % PARTS_PER_DAY);
  const int32_t weekday = day % 7;

  int32_t applied = 0;
  if (day > luach_molad_parts(year, 1) / PARTS_PER_DAY) applied += LUACH_MOLAD_ZAKEN;
  if (lo_adu(weekday)) applied += LUACH_LO_ADU;
  if (gatarad(year, weekday, time)) applied += LUACH_GATARAD;
  if (betutakpat(year, weekday, time)) applied += LUACH_BETUTAKPAT;
  return applied;
}

int32_t luach_year_length(int32_t year) {
  return luach_rosh_hashanah(year + 1) - luach_rosh_hashanah(year);
}
