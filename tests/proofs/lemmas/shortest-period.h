/*
 * Stepping stones to the shortest period. Any period spans a fixed number of days. A year of it is
 * on average as long as one of the known period, which makes its years a multiple of 98,496, a
 * seventh of 689,472. And any of the first six multiples, taken once, twice or four times, would
 * bring a new year to a weekday that lo ADU forbids.
 */
#ifndef LUACH_LEMMAS_SHORTEST_PERIOD_H
#define LUACH_LEMMAS_SHORTEST_PERIOD_H

#include "../facts/spans.h"

/*@ lemma short_period_meets_adu: \forall integer years, days;
      has_mean_year(years, days) && 1 <= years < 689472 ==>
      second_dechiyah(weekday(2 + days)) || second_dechiyah(weekday(2 + 2 * days)) ||
      second_dechiyah(weekday(2 + 4 * days));
*/

#include "../facts/year-types.h"

#endif
