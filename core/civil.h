/* The civil months. Internal: `month` is 1..12. */
#ifndef LUACH_CIVIL_H
#define LUACH_CIVIL_H

#include "luach/dates.h"

/*@ requires 1 <= month <= 12 && known_calendar(calendar);
    assigns \nothing;
    ensures \result == civil_month_length(month, civil_leap_year(year, is_julian(calendar))); */
int32_t luach_civil_month_length(int32_t year, int32_t month, luach_calendar calendar);

#endif
