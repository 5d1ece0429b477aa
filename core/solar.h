/* Where the sun stands. Internal: callers have checked the arguments. Angles are in degrees. */
#ifndef LUACH_SOLAR_H
#define LUACH_SOLAR_H

#include <float.h>

#include "luach/sun.h"

#if DBL_MANT_DIG < 53
#error "Luach's sun needs a 64-bit double: leave out sun.c and solar.c"
#endif

#define SECONDS_PER_DAY 86400.0

/* A slow change through one day, as a parabola in the days from mean noon. */
typedef struct {
  double at_noon, slope, bend;
} luach_drift;

/* A moment at which the sun is on the meridian, and the sine of its altitude then. */
typedef struct {
  double days; /* from mean noon */
  double height;
} luach_transit;

/* The halves of a day, which meet at solar noon. */
typedef enum { LUACH_MORNING, LUACH_EVENING } luach_half;

/* The sun's path through one day at one place. */
typedef struct {
  luach_time mean_noon;
  /* Its direction, on axes that turn once a day: along the earth's axis, towards a sun that keeps
     mean time, and to the west of that. */
  luach_drift north, mean, west;
  double latitude_sine, latitude_cosine;
  luach_transit noon, midnights[2]; /* by half */
} luach_course;

void luach_find_course(luach_time mean_noon, const luach_place *place, luach_course *course);

static inline luach_time luach_time_in(const luach_course *course, double days) {
  return course->mean_noon + days * SECONDS_PER_DAY;
}

/* When the sun's centre is `depression` below the horizon. Where it does not get there, NaN; or, if
   `or_nearest`, the noon or midnight at which it comes nearest. */
luach_time luach_crossing(const luach_course *course, luach_half half, double depression,
                          bool or_nearest);

#endif
