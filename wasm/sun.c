/* The exports for the sun. Arguments are in range. See sun.js. */
#include "../core/sun.h"
#include "boundary.h"

static luach_place place;
static luach_opinions opinions;

EXPORT(meanNoon) luach_time mean_noon(int32_t epoch_day, double longitude) {
  return luach_mean_noon(from_epoch(epoch_day), longitude);
}

/* These two set what the others reckon by. */

EXPORT(setPlace)
void set_place(double latitude, double longitude, double elevation, double minutes_before,
               bool chametz_by_mga) {
  place = (luach_place){latitude, longitude, elevation};
  opinions.minutes_before = minutes_before;
  opinions.chametz_by_mga = chametz_by_mga;
}

EXPORT(setTwilight) void set_twilight(luach_twilight_id id, luach_measure measure, double amount) {
  opinions.twilights[id] = (luach_twilight){measure, amount};
}

EXPORT(zmanim) const luach_all_times *zmanim(int32_t epoch_day) {
  static luach_all_times times;
  luach_find_times(from_epoch(epoch_day), &place, &opinions, &times);
  return &times;
}

/* Twice the epoch day, plus one in the evening. */
EXPORT(halfDayAt) int32_t half_day_at(luach_time time) {
  const luach_solar_day solar = luach_find_solar_day(time, &place);
  return 2 * to_epoch(solar.day) + solar.evening;
}

EXPORT(timeOf) const luach_usable_time *time_of(int32_t epoch_day, luach_timing timing) {
  static luach_usable_time time;
  time = luach_find_time(from_epoch(epoch_day), timing, &place, &opinions);
  return &time;
}
