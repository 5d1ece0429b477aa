/*
 * The sun's position by the series that NOAA's calculator uses, from Meeus,
 * Astronomical Algorithms, chapters 12 and 25. It is good to about 0.01 degrees.
 */
#include "solar.h"

#include <math.h>

#define J2000 946728000.0 /* 2000-01-01 12:00 */
#define TURN 6.283185307179586

/* By its series, good to 1e-9. The C library's would triple the wasm module's size. */
static double sine(double degrees) {
  const double turns = degrees / 360 + 0.25;
  const double angle = (0.25 - fabs(turns - floor(turns) - 0.5)) * TURN; /* within 90 degrees */
  double sum = 1;
  for (int power = 13; power > 1; power -= 2)
    sum = 1 - sum * (angle * angle / (power * (power - 1)));
  return angle * sum;
}

static double cosine(double degrees) { return sine(degrees + 90); }

/* The direction of the sun, as a unit vector on the axes of the local meridian. */
typedef struct {
  double north; /* along the earth's axis */
  double noon;  /* to where the meridian meets the equator */
  double west;
} direction;

static direction sun_at(luach_time time, double east_longitude) {
  const double days = (time - J2000) / SECONDS_PER_DAY;
  const double centuries = days / 36525;

  const double mean_longitude = 280.46646 + centuries * (36000.76983 + centuries * 0.0003032);
  const double anomaly = 357.52911 + centuries * (35999.05029 - centuries * 0.0001537);
  const double centre = (1.914602 - centuries * 0.004817) * sine(anomaly) +
                        (0.019993 - centuries * 0.000101) * sine(2 * anomaly) +
                        0.000289 * sine(3 * anomaly);
  const double moon_node = 125.04 - 1934.136 * centuries;
  const double nutation = -0.00478 * sine(moon_node);
  const double aberration = -0.00569;
  const double longitude = mean_longitude + centre + aberration + nutation;
  const double obliquity = 23.439291 - 0.0130042 * centuries + 0.00256 * cosine(moon_node);
  const double sidereal = 280.46061837 + 360.98564736629 * days +
                          0.000387933 * centuries * centuries + nutation * cosine(obliquity) +
                          east_longitude;

  const double to_equinox = cosine(longitude);
  const double to_solstice = sine(longitude) * cosine(obliquity);
  return (direction){
      .north = sine(longitude) * sine(obliquity),
      .noon = to_equinox * cosine(sidereal) + to_solstice * sine(sidereal),
      .west = to_equinox * sine(sidereal) - to_solstice * cosine(sidereal),
  };
}

luach_time luach_transit(luach_time near, const luach_place *place) {
  /* This close to the meridian, the hour angle nearly equals its tangent. */
  for (int step = 0; step < 2; step++) {
    const direction sun = sun_at(near, place->longitude);
    near -= sun.west / sun.noon * (SECONDS_PER_DAY / TURN);
  }
  return near;
}

bool luach_sun_above(luach_time time, double depression, const luach_place *place) {
  const direction sun = sun_at(time, place->longitude);
  const double height = sun.north * sine(place->latitude) + sun.noon * cosine(place->latitude);
  return height > sine(-depression);
}

/* By halving. The usual hour-angle formula holds the sun's declination still, so
   near the polar circles it invents or loses a sunset. */
luach_time luach_crossing(luach_time noon, luach_time midnight, double depression,
                          const luach_place *place) {
  if (!luach_sun_above(noon, depression, place)) return NAN;
  if (luach_sun_above(midnight, depression, place)) return NAN;

  luach_time light = noon;
  luach_time dark = midnight;
  while (fabs(dark - light) > 0.1) {
    const luach_time middle = (light + dark) / 2;
    if (luach_sun_above(middle, depression, place)) {
      light = middle;
    } else {
      dark = middle;
    }
  }
  return (light + dark) / 2;
}
