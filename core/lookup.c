/* See lookup.h. */
#include "lookup.h"

#include "month.h"
#include "year.h"

/*@ requires is_year_length(length) && \valid(shape);
    assigns *shape;
    ensures is_shape(shape, length); */
static void fill_shape(int32_t length, luach_year_shape *shape) {
  int32_t elapsed = 0;
  /*@ loop invariant 1 <= month <= 15 && elapsed == month_start(month, length);
      loop invariant has_months(shape, month, length) && has_days(shape, elapsed, length);
      loop assigns month, elapsed, *shape;
      loop variant 15 - month; */
  for (int32_t month = 1; month <= 14; month++) {
    shape->days_before_month[month] = (uint16_t)elapsed;
    const int32_t days = elapsed < length ? luach_month_length(month, length) : 0;
    /*@ loop invariant 1 <= day <= days + 1 && elapsed == month_start(month, length) + day - 1;
        loop invariant has_days(shape, elapsed, length);
        loop assigns day, elapsed, shape->month[0 .. 384], shape->day[0 .. 384];
        loop variant days - day; */
    for (int32_t day = 1; day <= days; day++, elapsed++) {
      shape->month[elapsed] = (uint8_t)month;
      shape->day[elapsed] = (uint8_t)day;
      /*@ assert \forall integer e; 0 <= e < elapsed ==>
            shape->month[e] == \at(shape->month[e], LoopCurrent) &&
            shape->day[e] == \at(shape->day[e], LoopCurrent); */
      /*@ assert is_month_and_day(elapsed, month, day, length); */
    }
  }
}

void luach_lookup_fill(luach_lookup *lookup) {
  /*@ loop invariant 0 <= index <= 6 && has_shapes(lookup, index);
      loop assigns index, lookup->shapes[0 .. 5];
      loop variant 6 - index; */
  for (int32_t index = 0; index < 6; index++) {
    fill_shape(index < 3 ? 353 + index : 380 + index, &lookup->shapes[index]);
  }

  luach_lookup_year *years = lookup->years;
  years[0].start = luach_rosh_hashanah(LOOKUP_FIRST_YEAR);
  /*@ loop invariant 0 <= index <= LOOKUP_YEARS && has_years(lookup, index);
      loop assigns index, years[0 .. LOOKUP_YEARS];
      loop variant LOOKUP_YEARS - index; */
  for (int32_t index = 0; index < LOOKUP_YEARS; index++) {
    const luach_day next_start = luach_rosh_hashanah(LOOKUP_FIRST_YEAR + index + 1);
    const int32_t length = next_start - years[index].start;
    years[index].shape = &lookup->shapes[length < 383 ? length - 353 : length - 380];
    years[index + 1].start = next_start;
  }
}

bool luach_lookup_hebrew(const luach_lookup *lookup, luach_day day, int32_t guess,
                         luach_hebrew_date *date) {
  if (guess < LOOKUP_FIRST_YEAR || guess >= LOOKUP_FIRST_YEAR + LOOKUP_YEARS - 1) return false;
  const luach_lookup_year *years = &lookup->years[guess - LOOKUP_FIRST_YEAR];
  if (day < years[0].start || day >= years[2].start) return false;
  const int32_t later = day >= years[1].start;
  const luach_year_shape *shape = years[later].shape;
  const int32_t elapsed = day - years[later].start;
  /*@ assert years[later].start == rosh_hashanah(guess + later); */
  /*@ assert is_shape(shape, year_length(guess + later)); */

  date->year = guess + later;
  date->month = shape->month[elapsed];
  date->day = shape->day[elapsed];
  return true;
}

bool luach_lookup_day(const luach_lookup *lookup, luach_hebrew_date date, luach_day *day) {
  if (date.year < LOOKUP_FIRST_YEAR || date.year >= LOOKUP_FIRST_YEAR + LOOKUP_YEARS) return false;
  if (date.month < 1 || date.month > 13) return false;
  const luach_lookup_year *year = &lookup->years[date.year - LOOKUP_FIRST_YEAR];
  const uint16_t *before = &year->shape->days_before_month[date.month];
  if (date.day < 1 || date.day > before[1] - before[0]) return false;

  *day = year->start + before[0] + date.day - 1;
  return true;
}
