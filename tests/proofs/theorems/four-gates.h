/* The table of the Four Gates gives every positive year the type that the postponements do. */
#ifndef LUACH_THEOREMS_FOUR_GATES_H
#define LUACH_THEOREMS_FOUR_GATES_H

#include "../lemmas/four-gates.h"

/*@ check lemma four_gates: \forall integer year; year >= 1 ==>
      gates_give(molad(year), leap_year(year - 1), leap_year(year), leap_year(year + 1),
                 weekday(rosh_hashanah(year)), year_length(year));
*/

#endif
