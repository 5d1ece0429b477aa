/* Stepping stones to the period of 689,472 years, which are 36,288 cycles. */
#ifndef LUACH_LEMMAS_PERIOD_H
#define LUACH_LEMMAS_PERIOD_H

#include "../specification/hebrew.h"

/*@ predicate a_period_apart(integer moment, integer later) =
      moment >= 0 && later == moment + parts(251827457, 0, 0);

    lemma leap_year_period: \forall integer year, later; year >= 0 && later == year + 689472 ==>
      later / 19 == year / 19 + 36288 && (TRIGGER: leap_year(later)) == (TRIGGER: leap_year(year));

    lemma any_period: \forall integer delayed, later, boolean leap, after_leap;
      a_period_apart(delayed, later) ==>
      (TRIGGER: new_year_day(later, leap, after_leap)) ==
        (TRIGGER: new_year_day(delayed, leap, after_leap)) + 251827457;
*/

/* Included this late because its lemmas would only distract the provers from those above. */
#include "years.h"

/*@ lemma closed_delayed_period: \forall integer year, later; year >= 1 && later == year + 689472 ==>
      a_period_apart((TRIGGER: closed_delayed(year)), (TRIGGER: closed_delayed(later)));

    lemma closed_period: \forall integer year, later; year >= 1 && later == year + 689472 ==>
      (TRIGGER: closed_new_year(later)) == (TRIGGER: closed_new_year(year)) + 251827457;

    lemma year_length_period: \forall integer year, later; year >= 1 && later == year + 689472 ==>
      (TRIGGER: year_length(later)) == (TRIGGER: year_length(year));
*/

#endif
