/* One year's molad and the next. Proved in units/facts.h. */
#ifndef LUACH_FACTS_MOLADOT_H
#define LUACH_FACTS_MOLADOT_H

#include "../specification/hebrew.h"

/*@ lemma molad_after_beharad: \forall integer year; year >= 1 ==>
      (TRIGGER: molad(year)) >= beharad;

    lemma molad_step: \forall integer year, next; year >= 1 && next == year + 1 ==>
      (TRIGGER: molad(next)) == (TRIGGER: molad(year)) + lunations(months_in_year(year));

    lemma no_two_leap_years: \forall integer year, next; year >= 0 && next == year + 1 ==>
      !((TRIGGER: leap_year(year)) && (TRIGGER: leap_year(next)));
*/

#endif
