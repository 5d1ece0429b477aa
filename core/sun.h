/* The work of the functions in luach/sun.h. Internal: callers have checked the arguments. */
#ifndef LUACH_SUN_INTERNAL_H
#define LUACH_SUN_INTERNAL_H

#include "luach/sun.h"

void luach_find_times(luach_day day, const luach_place *place, const luach_opinions *opinions,
                      luach_all_times *times);

luach_usable_time luach_find_time(luach_day day, luach_timing timing, const luach_place *place,
                                  const luach_opinions *opinions);

luach_solar_day luach_find_solar_day(luach_time time, const luach_place *place);

#endif
