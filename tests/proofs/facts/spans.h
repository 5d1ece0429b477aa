/* The days that a period spans. Proved in units/spans.h. */
#ifndef LUACH_FACTS_SPANS_H
#define LUACH_FACTS_SPANS_H

#include "../specification/periods.h"

/*@ predicate has_mean_year(integer years, integer days) = 689472 * days == 251827457 * years;

    lemma period_has_mean_year: \forall integer period; is_period(period) ==>
      has_mean_year(period, span(1, period));

    lemma new_years_of_period: \forall integer period; is_period(period) ==>
      rosh_hashanah(1 + period) == 2 + span(1, period) &&
      rosh_hashanah(1 + 2 * period) == 2 + 2 * span(1, period) &&
      rosh_hashanah(1 + 4 * period) == 2 + 4 * span(1, period);
*/

#endif
