/* What ties the civil calendars' specification to known dates, and to the core's range. */
#ifndef LUACH_THEOREMS_CIVIL_H
#define LUACH_THEOREMS_CIVIL_H

#include "../lemmas/civil-order.h"

/*@ check lemma one_civil_date_to_a_day:
      \forall integer year, month, day, year2, month2, day2, boolean julian;
      year >= -3760 && civil_date_exists(year, month, day, julian) &&
      year2 >= -3760 && civil_date_exists(year2, month2, day2, julian) &&
      civil_day(year, month, day, julian) == civil_day(year2, month2, day2, julian) ==>
      year == year2 && month == month2 && day == day2;
*/

/* With the year as a constant, the provers would set about adding up every year before it. */
/*@ check lemma gregorian_reform: \forall integer year; 1581 < year < 1583 ==>
      civil_day(year, 10, 15, \false) == civil_day(year, 10, 4, \true) + 1;

    check lemma unix_epoch: \forall integer year; 1969 < year < 1971 ==>
      civil_day(year, 1, 1, \false) == 2092592;
*/

#endif
