/* Months numbered from the first, and the years that hold them. Proved in units/facts.h. */
#ifndef LUACH_FACTS_MONTH_NUMBERS_H
#define LUACH_FACTS_MONTH_NUMBERS_H

#include "../vocabulary.h"

/*@ lemma months_before_year_by_formula: \forall integer year; year >= 1 ==>
      (TRIGGER: months_before_year(year)) == (235 * year - 234) / 19;

    lemma number_is_in_its_year: \forall integer number; number >= 0 ==>
      \let year = (TRIGGER: year_of_number(number));
      month_exists(year, number - months_before_year(year) + 1);
*/

#endif
