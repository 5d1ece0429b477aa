/* The exports for the sun. A struct is returned by its address, or 0. See sun.js. */
#include <math.h>
#include <stddef.h>

#include "boundary.h"

EXPORT(meanNoon) luach_time mean_noon(int32_t epoch_day, double longitude) {
  return luach_mean_noon(from_epoch(epoch_day), longitude);
}

EXPORT(zmanim)
const luach_day_times *zmanim(int32_t epoch_day, double latitude, double longitude,
                              double elevation) {
  static luach_day_times times;
  const luach_place place = {latitude, longitude, elevation};
  return luach_zmanim(from_epoch(epoch_day), place, &times) ? NULL : &times;
}

/* Twice the epoch day, plus one in the evening. */
EXPORT(halfDayAt)
double half_day_at(luach_time time, double latitude, double longitude, double elevation) {
  luach_solar_day solar;
  if (luach_solar_day_at(time, (luach_place){latitude, longitude, elevation}, &solar)) return NAN;
  return 2 * to_epoch(solar.day) + solar.evening;
}

EXPORT(eventTime)
luach_time event_time(int32_t epoch_day, luach_timing timing, double latitude, double longitude,
                      double elevation, double minutes_before, double degrees, double minutes) {
  const luach_place place = {latitude, longitude, elevation};
  const luach_candle_custom custom = {minutes_before, degrees, minutes};
  luach_time time;
  return luach_event_time(from_epoch(epoch_day), timing, place, custom, &time) ? NAN : time;
}
