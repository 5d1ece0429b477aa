/* Proves that any period spans a fixed number of days, which add up as it is repeated. */
#include "../specification/periods.h"

/*@ logic integer years_of(integer count, integer period) = count * period;
    logic integer span_of_many(integer count, integer period) = span(1, years_of(count, period));

    lemma years_in_periods: \forall integer count, period; count >= 0 && period >= 0 ==>
      (TRIGGER: years_of(count, period)) >= 0;

    lemma span_step: \forall integer year, period; year >= 2 && is_period(period) ==>
      year_length(year - 1 + period) == year_length(year - 1) &&
      (TRIGGER: span(year, period)) == span(year - 1, period);
*/

/* By induction on the year. */
/*@ lemma span_is_fixed: \forall integer year, period; year >= 1 && is_period(period) ==>
      (TRIGGER: span(year, period)) == span(1, period);

    lemma one_more_period: \forall integer count, period;
      years_of(count - 1, period) >= 0 && is_period(period) ==>
      span(1 + years_of(count - 1, period), period) == span(1, period) &&
      (TRIGGER: span_of_many(count, period)) == span_of_many(count - 1, period) + span(1, period);
*/

/* By induction on the count. */
/*@ lemma spans_add_up: \forall integer count, period; count >= 0 && is_period(period) ==>
      (TRIGGER: span_of_many(count, period)) == count * span(1, period);
*/

#include "../facts/known-period.h"

/*@ lemma known_period: is_period(689472) && span(1, 689472) == 251827457;

    lemma periods_commute: \forall integer period; is_period(period) ==>
      span_of_many(689472, period) == span_of_many(period, 689472);

    lemma some_multiples: \forall integer period; is_period(period) ==>
      span_of_many(2, period) == 2 * span(1, period) &&
      span_of_many(4, period) == 4 * span(1, period);
*/

#include "../facts/spans.h"
