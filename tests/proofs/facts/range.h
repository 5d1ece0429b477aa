/* The years of the core's range. Proved in units/facts.h. */
#ifndef LUACH_FACTS_RANGE_H
#define LUACH_FACTS_RANGE_H

#include "../vocabulary.h"

/*@ lemma year_in_range_has_days_in_range: \forall integer year; year_in_range(year) ==>
      LUACH_FIRST_DAY <= rosh_hashanah(year) &&
      rosh_hashanah(year) + (TRIGGER: year_length(year)) <= LUACH_LAST_DAY + 1;

    lemma length_is_legal: \forall integer year; year >= 1 ==>
      legal_length(leap_year(year), (TRIGGER: year_length(year)));
*/

#endif
