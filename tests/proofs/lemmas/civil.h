/*
 * Stepping stones from the civil calendars' sums to closed forms, which count `years` from 1 March
 * -4000 and `months` from March.
 */
#ifndef LUACH_LEMMAS_CIVIL_H
#define LUACH_LEMMAS_CIVIL_H

#include "../vocabulary.h"

/*@ logic integer julian_days(integer years) = 1461 * years / 4;
    logic integer skipped_days(integer years) = years / 100 - years / 400;

    lemma julian_days_step: \forall integer years, next; years >= 0 && next == years + 1 ==>
      (TRIGGER: julian_days(next)) == (TRIGGER: julian_days(years)) + (next % 4 == 0 ? 366 : 365);

    lemma skipped_days_step: \forall integer years, next; years >= 0 && next == years + 1 ==>
      (TRIGGER: skipped_days(next)) ==
        (TRIGGER: skipped_days(years)) + (next % 100 == 0 ? 1 : 0) - (next % 400 == 0 ? 1 : 0);

    logic integer first_of_march(integer years, boolean julian) =
      julian_days(years) + (julian ? -87878 : -87846 - skipped_days(years));

    logic integer closed_civil_day(integer year, integer month, integer day, boolean julian) =
      month < 3 ? first_of_march(year + 3999, julian) + from_march(month + 9) + day - 1 :
                  first_of_march(year + 4000, julian) + from_march(month - 3) + day - 1;

    logic integer closed_civil_months(integer month, boolean leap) =
      month < 3 ? from_march(month + 9) - 306 : from_march(month - 3) + (leap ? 60 : 59);

    logic integer leap_days(integer years, boolean julian) =
      (years % 4 == 0 ? 1 : 0) -
      (julian ? 0 : (years % 100 == 0 ? 1 : 0) - (years % 400 == 0 ? 1 : 0));

    lemma leap_days_of_year: \forall integer year, boolean julian;
      leap_days(year, julian) == ((TRIGGER: civil_leap_year(year, julian)) ? 1 : 0);

    lemma leap_days_from_base: \forall integer year, boolean julian; year >= -4000 ==>
      leap_days(year + 4000, julian) == ((TRIGGER: civil_leap_year(year, julian)) ? 1 : 0);

    lemma march_step: \forall integer years, next, boolean julian;
      years >= 0 && next == years + 1 ==>
      (TRIGGER: first_of_march(next, julian)) ==
        (TRIGGER: first_of_march(years, julian)) + 365 + leap_days(next, julian);

    logic integer closed_civil_years(integer year, boolean julian) =
      first_of_march(year + 3999, julian) + (julian ? 584 : 554);

    lemma closed_civil_years_start: \forall integer year, boolean julian; year == -3760 ==>
      (TRIGGER: closed_civil_years(year, julian)) == 0;

    lemma closed_civil_years_step: \forall integer year, next, boolean julian;
      year >= -3760 && next == year + 1 ==>
      (TRIGGER: closed_civil_years(next, julian)) == (TRIGGER: closed_civil_years(year, julian)) +
        (civil_leap_year(year, julian) ? 366 : 365);
*/

/* The first goes by induction on the year. */
/*@ lemma civil_years_are_closed: \forall integer year, boolean julian; year >= -3760 ==>
      (TRIGGER: days_before_civil_year(year, julian)) == closed_civil_years(year, julian);

    lemma civil_months_are_closed: \forall integer month, boolean leap; 1 <= month <= 12 ==>
      (TRIGGER: days_before_civil_month(month, leap)) == closed_civil_months(month, leap);

    lemma first_civil_day: \forall boolean julian;
      day_of_civil_year(-3760, julian ? 10 : 9, 6, julian) == (julian ? 280 : 250);

    lemma civil_day_by_sums: \forall integer year, month, day, boolean julian;
      year >= -3760 && 1 <= month <= 12 ==>
      (TRIGGER: civil_day(year, month, day, julian)) == first_of_march(year + 3999, julian) + 305 +
        closed_civil_months(month, civil_leap_year(year, julian)) + day;

    lemma civil_day_is_closed: \forall integer year, month, day, boolean julian;
      year >= -3760 && 1 <= month <= 12 ==>
      (TRIGGER: civil_day(year, month, day, julian)) == closed_civil_day(year, month, day, julian);
*/

#endif
