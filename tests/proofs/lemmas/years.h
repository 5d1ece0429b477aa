/*
 * Stepping stones about years.
 *
 * A lemma may use those above it. In all the lemma files, TRIGGER marks the terms on sight of which
 * a prover applies a lemma, and `next == year + 1` keeps arithmetic out of them.
 */
#ifndef LUACH_LEMMAS_YEARS_H
#define LUACH_LEMMAS_YEARS_H

#include "../specification/hebrew.h"

/* ---- The 19-year cycle ---- */

/*@ logic integer closed_months(integer year) = (235 * year - 234) / 19;

    lemma leap_years_are_apart: \forall integer year, next; year >= 0 && next == year + 1 ==>
      !((TRIGGER: leap_year(year)) && (TRIGGER: leap_year(next)));

    lemma leap_year_by_remainder: \forall integer year; year >= 1 ==>
      (leap_year(year) <==> (235 * year - 234) % 19 >= 12);

    lemma closed_months_step: \forall integer year, next; year >= 1 && next == year + 1 ==>
      (TRIGGER: closed_months(next)) == (TRIGGER: closed_months(year)) + months_in_year(year);
*/

/* ---- The postponements, for any delayed molad: the paper's Proof #2 ---- */

/*@ lemma any_new_year: \forall integer delayed, boolean leap, after_leap;
      delayed >= parts(0, 6, 0) ==>
      \let start = new_year_day(delayed, leap, after_leap);
      !second_dechiyah(weekday(start)) &&
      parts(start - 2, 6, 0) <= delayed < parts(start + 1, 0, 0);

    predicate a_year_apart(integer delayed, integer next, boolean leap) =
      delayed >= 0 && next == delayed + lunations(month_count(leap));
    predicate legal_year(integer start, integer next, boolean leap) =
      legal_length(leap, next - start) && legal_type(weekday(start), next - start);

    lemma any_year: \forall integer delayed, next, boolean before, leap, after;
      a_year_apart(delayed, next, leap) && !(leap && (before || after)) ==>
      legal_year((TRIGGER: new_year_day(delayed, leap, before)),
                 (TRIGGER: new_year_day(next, after, leap)), leap);
*/

/* ---- The new year in closed form ---- */

/*@ logic integer closed_delayed(integer year) =
      beharad + lunations(closed_months(year)) + parts(0, 6, 0);
    logic integer closed_new_year(integer year) =
      new_year_day(closed_delayed(year), leap_year(year), leap_year(year - 1));

    lemma closed_delayed_step: \forall integer year, next; year >= 1 && next == year + 1 ==>
      a_year_apart((TRIGGER: closed_delayed(year)), (TRIGGER: closed_delayed(next)),
                   leap_year(year));

    lemma closed_year_is_legal: \forall integer year, next; year >= 1 && next == year + 1 ==>
      legal_year((TRIGGER: closed_new_year(year)), (TRIGGER: closed_new_year(next)),
                 leap_year(year));

    lemma closed_years_in_order: \forall integer year, later; 1 <= year <= later ==>
      closed_new_year(year) <= closed_new_year(later);
*/

/* ---- The closed forms are the specification's ---- */

/* The first goes by induction on the year, as the script in ../tactics tells WP. */
/*@ lemma months_before_year_is_closed: \forall integer year; year >= 1 ==>
      (TRIGGER: months_before_year(year)) == closed_months(year);

    lemma delayed_molad_is_closed: \forall integer year; year >= 1 ==>
      (TRIGGER: delayed_molad(year)) == closed_delayed(year);

    lemma rosh_hashanah_is_closed: \forall integer year; year >= 1 ==>
      (TRIGGER: rosh_hashanah(year)) == closed_new_year(year);

    lemma year_length_is_closed: \forall integer year; year >= 1 ==>
      (TRIGGER: year_length(year)) == closed_new_year(year + 1) - closed_new_year(year);

    lemma new_year_near_molad: \forall integer year; year >= 1 ==>
      parts(rosh_hashanah(year) - 2, 0, 0) <= molad(year) <
        parts((TRIGGER: rosh_hashanah(year)), 18, 0);

    lemma year_is_legal: \forall integer year; year >= 1 ==>
      legal_length(leap_year(year), (TRIGGER: year_length(year)));
*/

#endif
