/* Stepping stones to the Four Gates: the postponements depend only on the time of the week. */
#ifndef LUACH_LEMMAS_FOUR_GATES_H
#define LUACH_LEMMAS_FOUR_GATES_H

#include "../specification/four-gates.h"

/*@ logic integer weeks_before(integer molad) = (molad - parts(0, 18, 0)) / 181440;

    logic integer start_in_week(integer time, boolean leap, boolean after_leap) =
      time < (after_leap ? parts(2, 15, 589) : parts(2, 18, 0)) ? 2 :
      time < (leap ? parts(3, 18, 0) : parts(3, 9, 204)) ? 3 :
      time < parts(5, 18, 0) ? 5 : 7;

    lemma new_year_in_week: \forall integer delayed, boolean leap, after_leap;
      \let molad = delayed - parts(0, 6, 0);
      molad >= parts(0, 18, 0) ==>
      (TRIGGER: new_year_day(delayed, leap, after_leap)) ==
        7 * weeks_before(molad) + start_in_week(time_of_week(molad), leap, after_leap);

    lemma any_gate: \forall integer delayed, next, boolean before, leap, after;
      delayed >= parts(1, 0, 0) && next == delayed + lunations(month_count(leap)) &&
      !(leap && (before || after)) ==>
      \let start = (TRIGGER: new_year_day(delayed, leap, before));
      gates_give(delayed - parts(0, 6, 0), before, leap, after, weekday(start),
                 (TRIGGER: new_year_day(next, after, leap)) - start);
*/

#include "../facts/moladot.h"

#endif
