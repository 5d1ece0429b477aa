/* A period, in the weakest sense: only the years' lengths need repeat. */
#ifndef LUACH_SPECIFICATION_PERIODS_H
#define LUACH_SPECIFICATION_PERIODS_H

#include "hebrew.h"

/*@ predicate is_period(integer period) = period >= 1 &&
      \forall integer year; year >= 1 ==> year_length(year + period) == year_length(year);

    logic integer span(integer year, integer years) =
      rosh_hashanah(year + years) - rosh_hashanah(year);
*/

#endif
