/* Stepping stones from a day to its civil date, in the terms of civil.h. */
#ifndef LUACH_LEMMAS_CIVIL_INVERSE_H
#define LUACH_LEMMAS_CIVIL_INVERSE_H

#include "civil.h"

/*@ logic integer years_in(integer days) = (4 * days + 3) / 1461;

    lemma centuries_of_years: \forall integer day; day >= 1 ==>
      years_in((TRIGGER: with_every_leap_day(day, \false))) / 100 == centuries_to(day);

    lemma year_of_day: \forall integer day, boolean julian; day >= 1 ==>
      \let years = years_in((TRIGGER: with_every_leap_day(day, julian)));
      \let elapsed = with_every_leap_day(day, julian) - julian_days(years);
      first_of_march(years, julian) + elapsed == day &&
      0 <= elapsed < 365 + leap_days(years + 1, julian);
*/

#endif
