/* The first new year, and the period. Proved in units/facts.h. */
#ifndef LUACH_FACTS_KNOWN_PERIOD_H
#define LUACH_FACTS_KNOWN_PERIOD_H

#include "../specification/hebrew.h"

/*@ lemma first_new_year: \forall integer year; year == 1 ==> (TRIGGER: rosh_hashanah(year)) == 2;

    lemma new_year_period: \forall integer year, later; year >= 1 && later == year + 689472 ==>
      (TRIGGER: rosh_hashanah(later)) == (TRIGGER: rosh_hashanah(year)) + 251827457;
*/

#endif
