/* Stepping stones to the theorems about months and dates. */
#ifndef LUACH_LEMMAS_DATES_H
#define LUACH_LEMMAS_DATES_H

#include "years.h"

#include "months.h"

/* ---- Landau's bound: a year's moladot lie between two that come before noon ---- */

/*@ predicate between_new_years(integer molad, integer start, boolean leap, integer length) =
      legal_length(leap, length) && 0 <= molad < parts(start, 18, 0) &&
      molad + lunations(month_count(leap)) < parts(start + length, 18, 0);

    lemma any_month: \forall integer molad, start, length, month, boolean leap;
      between_new_years(molad, start, leap, length) && 1 <= month <= month_count(leap) ==>
      molad + lunations(month - 1) < parts(start + closed_days(month, leap, length) + 1, 0, 0);

    lemma molad_between_new_years: \forall integer year; year >= 1 ==>
      between_new_years(molad(year), rosh_hashanah(year), leap_year(year),
                        (TRIGGER: year_length(year)));
*/

/* ---- No two dates share a day ---- */

/*@ lemma closed_months_in_order: \forall integer month, later, length, boolean leap;
      1 <= month < later <= month_count(leap) ==>
      closed_days(month, leap, length) + month_length(month_id(month, leap), length) <=
        closed_days(later, leap, length);

    lemma date_within_year: \forall integer year, month, day; date_exists(year, month, day) ==>
      closed_new_year(year) <= absolute_day(year, month, day) <
        closed_new_year(year + 1);

    lemma dates_in_year_order: \forall integer year, month, day, year2, month2, day2;
      date_exists(year, month, day) && date_exists(year2, month2, day2) && year < year2 ==>
      absolute_day(year, month, day) < absolute_day(year2, month2, day2);

    lemma dates_in_month_order: \forall integer year, month, day, month2, day2;
      date_exists(year, month, day) && date_exists(year, month2, day2) && month < month2 ==>
      absolute_day(year, month, day) < absolute_day(year, month2, day2);
*/

#endif
