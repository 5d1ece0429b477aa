/* Not even the years' lengths repeat in less than 689,472 years. */
#ifndef LUACH_THEOREMS_SHORTEST_PERIOD_H
#define LUACH_THEOREMS_SHORTEST_PERIOD_H

#include "../lemmas/shortest-period.h"

/*@ check lemma shortest_period: \forall integer period; is_period(period) ==> period >= 689472;
 */

#endif
