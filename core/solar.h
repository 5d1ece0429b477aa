/* Where the sun stands. Internal: callers have checked the arguments. Angles are in degrees. */
#ifndef LUACH_SOLAR_H
#define LUACH_SOLAR_H

#include "luach/sun.h"

#define SECONDS_PER_DAY 86400.0

/* Solar noon, or solar midnight, whichever is within an hour of `near`. */
luach_time luach_transit(luach_time near, const luach_place *place);

/* Whether the sun's centre is less than `depression` below the horizon. */
bool luach_sun_above(luach_time time, double depression, const luach_place *place);

/* When the sun is at `depression` between a solar noon and the midnight before or after it. */
luach_time luach_crossing(luach_time noon, luach_time midnight, double depression,
                          const luach_place *place);

#endif
