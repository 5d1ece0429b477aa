/*
 * False claims, which must stay open. Provers that accept one have been given contradictory
 * definitions or lemmas, and would accept anything.
 */
#include "theorems/paper.h"

#include "theorems/civil.h"

#include "lemmas/range.h"

/*@ check lemma false_outright: \false;

    check lemma false_at_most_one_day_late: \forall integer year; year >= 1 ==>
      rosh_hashanah(year) <= day_of(molad(year)) + 1;

    check lemma false_molad_before_the_month: \forall integer year, month;
      month_exists(year, month) ==>
      day_of(monthly_molad(year, month)) < absolute_day(year, month, 1);

    check lemma false_julian_is_gregorian: \forall integer year; year >= 1 ==>
      civil_day(year, 3, 1, \true) == civil_day(year, 3, 1, \false);

    check lemma false_division_rounds_down: \forall integer number; number < 0 ==>
      2 * (number / 2) <= number;

    check lemma false_remainder_is_positive: \forall integer number; number % 7 >= 0;
*/
