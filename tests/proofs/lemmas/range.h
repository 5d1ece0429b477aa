/* Stepping stones to the core's contracts: where its range of years and days begins and ends. */
#ifndef LUACH_LEMMAS_RANGE_H
#define LUACH_LEMMAS_RANGE_H

#include "../vocabulary.h"
#include "years.h"

#include "months.h"

/*@ lemma months_at_the_ends: \forall integer year;
      (year == LUACH_FIRST_YEAR ==> (TRIGGER: closed_months(year)) == 0) &&
      (year == LUACH_LAST_YEAR + 1 ==> closed_months(year) == 12368408);

    lemma moladot_at_the_ends: \forall integer year;
      \let day = day_of((TRIGGER: closed_delayed(year)));
      (year == LUACH_FIRST_YEAR ==> day == LUACH_FIRST_DAY) &&
      (year == LUACH_LAST_YEAR + 1 ==> day == LUACH_LAST_DAY + 1);

    lemma days_at_the_ends: \forall integer year;
      (year == LUACH_FIRST_YEAR ==> (TRIGGER: closed_new_year(year)) == LUACH_FIRST_DAY) &&
      (year == LUACH_LAST_YEAR + 1 ==> closed_new_year(year) == LUACH_LAST_DAY + 1);

    lemma length_tells_leap: \forall integer year; year >= 1 ==>
      is_long((TRIGGER: year_length(year))) == leap_year(year);
*/

#endif
