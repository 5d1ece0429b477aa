/*
 * The theorems, for every positive year. A `check lemma` is proved but never assumed, so each of
 * these rests on the lemmas alone.
 */
#ifndef LUACH_THEOREMS_PAPER_H
#define LUACH_THEOREMS_PAPER_H

#include "../lemmas/period.h"

#include "../lemmas/dates.h"

/*@ check lemma month_count_closed_form: \forall integer year; year >= 1 ==>
      months_before_year(year) == (235 * year - 234) / 19;

    check lemma molad_next: \forall integer year; year >= 1 ==>
      molad(year + 1) == molad(year) + lunations(months_in_year(year));

    check lemma legal_year_lengths: \forall integer year; year >= 1 ==>
      (leap_year(year) ? 383 <= year_length(year) <= 385 : 353 <= year_length(year) <= 355);

    check lemma never_sunday_wednesday_friday: \forall integer year; year >= 1 ==>
      \let day = weekday(rosh_hashanah(year));
      day != Sunday && day != Wednesday && day != Friday;

    check lemma at_most_two_days_late: \forall integer year; year >= 1 ==>
      day_of(molad(year)) <= rosh_hashanah(year) <= day_of(molad(year)) + 2;

    check lemma keviyot: \forall integer year; year >= 1 ==>
      legal_type(weekday(rosh_hashanah(year)), year_length(year));

    check lemma landau_thm: \forall integer year, month; month_exists(year, month) ==>
      day_of(monthly_molad(year, month)) <= absolute_day(year, month, 1);

    check lemma period_of_years: \forall integer year; year >= 1 ==>
      rosh_hashanah(year + 689472) == rosh_hashanah(year) + 251827457 &&
      leap_year(year + 689472) == leap_year(year) &&
      year_length(year + 689472) == year_length(year);

    check lemma period_of_moladot: \forall integer year; year >= 1 ==>
      molad(year + 689472) == molad(year) + parts(251827457, 0, 0);

    check lemma period_of_dates: \forall integer year, month, day; year >= 1 ==>
      date_exists(year + 689472, month, day) == date_exists(year, month, day) &&
      absolute_day(year + 689472, month, day) == absolute_day(year, month, day) + 251827457;

    check lemma months_fill_the_year: \forall integer year; year >= 1 ==>
      days_before_month(months_in_year(year) + 1, leap_year(year), year_length(year)) ==
        year_length(year);

    check lemma one_date_to_a_day: \forall integer year, month, day, year2, month2, day2;
      date_exists(year, month, day) && date_exists(year2, month2, day2) &&
      absolute_day(year, month, day) == absolute_day(year2, month2, day2) ==>
      year == year2 && month == month2 && day == day2;
*/

/* Two of the paper's figures, which tie the specification to its epoch. */
/*@ check lemma molad_adam: molad(2) == parts(356, 14, 0);
    check lemma molad_of_5782: molad(5782) == parts(2111469, 5, 497);
*/

#endif
