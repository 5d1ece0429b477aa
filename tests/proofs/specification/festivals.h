/* The days that the theorems about festivals speak of. From Adar on, a leap year's months come one
   place later. */
#ifndef LUACH_SPECIFICATION_FESTIVALS_H
#define LUACH_SPECIFICATION_FESTIVALS_H

#include "hebrew.h"

/*@ logic integer yom_kippur(integer year) = absolute_day(year, 1, 10);
    logic integer hoshana_rabbah(integer year) = absolute_day(year, 1, 21);
    logic integer tenth_of_tevet(integer year) = absolute_day(year, 4, 10);
    logic integer purim(integer year) = absolute_day(year, leap_year(year) ? 7 : 6, 14);
    logic integer pesach(integer year) = absolute_day(year, leap_year(year) ? 8 : 7, 15);
*/

#endif
