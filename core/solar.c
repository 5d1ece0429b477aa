/*
 * The sun's position by the series that NOAA's calculator uses, from Meeus,
 * Astronomical Algorithms, chapters 12 and 25. It is good to about 0.01 degrees.
 *
 * The series is summed three times a day. Between those, all but the earth's own
 * turning changes so slowly that a parabola follows it to a millionth of a degree.
 */
#include "solar.h"

#include <math.h>

#define J2000 946728000.0 /* 2000-01-01 12:00 */
#define TURN 6.283185307179586

/* Two or three steps are usual. Halving alone would need 22. */
#define MOST_STEPS 32
#define CLOSE_ENOUGH (0.02 / SECONDS_PER_DAY)

/* A copy in each caller would make the wasm module half as large again, and no faster. */
#ifdef __GNUC__
#define ONE_COPY __attribute__((noinline))
#else
#define ONE_COPY
#endif

/* By its series, good to 1e-9. The C library's would triple the wasm module's size. */
ONE_COPY static double sine(double degrees) {
  const double turns = degrees * (1.0 / 360) + 0.25;
  const double angle = (0.25 - fabs(turns - floor(turns) - 0.5)) * TURN; /* within 90 degrees */
  const double square = angle * angle;
  const double fourth = square * square;
  const double first_terms = 1 - square * (1.0 / 6);
  const double next_terms = 1.0 / 120 - square * (1.0 / 5040);
  const double last_terms = 1.0 / 362880 - square * (1.0 / 39916800) + fourth * (1.0 / 6227020800);
  return angle * (first_terms + fourth * (next_terms + fourth * last_terms));
}

ONE_COPY static double cosine(double degrees) { return sine(degrees + 90); }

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
  const double tilt_cosine = cosine(obliquity);
  const double sidereal = 280.46061837 + 360.98564736629 * days +
                          0.000387933 * centuries * centuries + nutation * tilt_cosine +
                          east_longitude;

  const double to_equinox = cosine(longitude);
  const double to_solstice = sine(longitude);
  const double turn_cosine = cosine(sidereal);
  const double turn_sine = sine(sidereal);
  return (direction){
      .north = to_solstice * sine(obliquity),
      .noon = to_equinox * turn_cosine + to_solstice * tilt_cosine * turn_sine,
      .west = to_equinox * turn_sine - to_solstice * tilt_cosine * turn_cosine,
  };
}

static luach_drift drift_through(double before, double at_noon, double after) {
  return (luach_drift){at_noon, after - before, 2 * (after + before) - 4 * at_noon};
}

static double value_at(const luach_drift *drift, double days) {
  return drift->at_noon + days * (drift->slope + days * drift->bend);
}

/* `mean_days` is 0 for noon, and a half either way for a midnight. */
static luach_transit transit_near(double mean_days, const luach_course *course) {
  double days = mean_days;
  for (int step = 0; step < 2; step++) {
    /* The sun is within 5 degrees of the mean sun, so two terms give the arctangent. */
    const double tangent = value_at(&course->west, days) / value_at(&course->mean, days);
    days = mean_days - tangent * (1 - tangent * tangent * (1.0 / 3)) * (1 / TURN);
  }
  const double north = value_at(&course->north, days);
  const double across = sqrt(1 - north * north) * course->latitude_cosine;
  return (luach_transit){days, north * course->latitude_sine + (mean_days == 0 ? across : -across)};
}

void luach_find_course(luach_time mean_noon, const luach_place *place, luach_course *course) {
  direction sun[3];
  for (int index = 0; index < 3; index++) {
    sun[index] = sun_at(mean_noon + (index - 1) * (SECONDS_PER_DAY / 2), place->longitude);
  }
  course->mean_noon = mean_noon;
  course->north = drift_through(sun[0].north, sun[1].north, sun[2].north);
  /* At midnight, the turning axes point against the meridian's. */
  course->mean = drift_through(-sun[0].noon, sun[1].noon, -sun[2].noon);
  course->west = drift_through(-sun[0].west, sun[1].west, -sun[2].west);
  course->latitude_sine = sine(place->latitude);
  course->latitude_cosine = cosine(place->latitude);
  course->noon = transit_near(0, course);
  course->midnights[LUACH_MORNING] = transit_near(-0.5, course);
  course->midnights[LUACH_EVENING] = transit_near(0.5, course);
}

/* The usual hour-angle formula, with a cubic for its arccosine. It holds the sun's declination
   still, which is good to a few minutes. */
static double first_guess(luach_transit noon, luach_transit midnight, double height) {
  const double fallen = (noon.height - height) / (noon.height - midnight.height); /* 0..1 */
  const double chord = sqrt(fallen) - sqrt(1 - fallen);
  return noon.days + (midnight.days - noon.days) * (0.5 + chord * (0.45 + 0.05 * chord * chord));
}

/* By Newton's method. Near the poles that can overshoot, and then the interval is halved. */
static double days_at_height(const luach_course *course, luach_transit midnight, double height) {
  double light = course->noon.days;
  double dark = midnight.days;
  double days = first_guess(course->noon, midnight, height);
  for (int step = 0; step < MOST_STEPS; step++) {
    const double turn_sine = sine(360 * days);
    const double turn_cosine = cosine(360 * days);
    const double mean = value_at(&course->mean, days) * course->latitude_cosine;
    const double west = value_at(&course->west, days) * course->latitude_cosine;
    const double excess = value_at(&course->north, days) * course->latitude_sine +
                          mean * turn_cosine - west * turn_sine - height;
    const double rate = course->north.slope * course->latitude_sine -
                        TURN * (mean * turn_sine + west * turn_cosine);
    const double next = days - excess / rate;
    if (fabs(next - days) < CLOSE_ENOUGH) return next;

    *(excess > 0 ? &light : &dark) = days;
    days = (next - light) * (next - dark) < 0 ? next : (light + dark) / 2;
  }
  return days;
}

luach_time luach_crossing(const luach_course *course, luach_half half, double depression,
                          bool or_nearest) {
  const luach_transit midnight = course->midnights[half];
  const double height = sine(-depression);
  const bool stays_below = course->noon.height <= height;
  if (!stays_below && midnight.height <= height) {
    return luach_time_in(course, days_at_height(course, midnight, height));
  }
  return or_nearest ? luach_time_in(course, stays_below ? course->noon.days : midnight.days) : NAN;
}
