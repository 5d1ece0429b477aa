/* The weekdays and lengths that years can have. Proved in units/facts.h. */
#ifndef LUACH_FACTS_YEAR_TYPES_H
#define LUACH_FACTS_YEAR_TYPES_H

#include "../specification/hebrew.h"

/*@ lemma new_year_weekday: \forall integer year; year >= 1 ==>
      (TRIGGER: rosh_hashanah(year)) >= 2 && !second_dechiyah(weekday(rosh_hashanah(year)));

    lemma year_has_a_type: \forall integer year; year >= 1 ==>
      legal_length(leap_year(year), (TRIGGER: year_length(year))) &&
      legal_type(weekday(rosh_hashanah(year)), year_length(year));
*/

#endif
