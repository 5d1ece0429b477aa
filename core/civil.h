/* The civil months. Internal: `month` is 1..12. */
#ifndef LUACH_CIVIL_H
#define LUACH_CIVIL_H

#include "luach/dates.h"

int32_t luach_civil_month_length(int32_t year, int32_t month, luach_calendar calendar);

#endif
