/* Stepping stones to the theorems about festivals: each is so many days from a new year. */
#ifndef LUACH_LEMMAS_FESTIVALS_H
#define LUACH_LEMMAS_FESTIVALS_H

#include "../facts/year-types.h"
#include "../specification/festivals.h"
#include "months.h"

/*@ lemma days_of_tishrei: \forall integer year, day;
      (TRIGGER: absolute_day(year, 1, day)) == rosh_hashanah(year) + day - 1;

    lemma tevet_from_new_year: \forall integer year; year >= 1 ==>
      (TRIGGER: tenth_of_tevet(year)) ==
        rosh_hashanah(year) + year_length(year) - (leap_year(year) ? 286 : 256);

    lemma purim_from_new_year: \forall integer year; year >= 1 ==>
      (TRIGGER: purim(year)) == rosh_hashanah(year + 1) - 193;

    lemma pesach_from_next_year: \forall integer year; year >= 1 ==>
      (TRIGGER: pesach(year)) == rosh_hashanah(year + 1) - 163;
*/

#endif
