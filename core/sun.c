/* The times of the day that Jewish law marks, from the sun's position. */
#include <math.h>

#include "solar.h"

/* Degrees of the sun's centre below the horizon. */
#define DAWN 16.1
#define MISHEYAKIR 11.5
#define NIGHTFALL 8.5
#define SEA_LEVEL_HORIZON (50.0 / 60) /* 34 minutes of refraction, and the sun's radius of 16 */

#define MINUTE 60.0
#define MGA_TWILIGHT (72 * MINUTE)
#define EARTH_RADIUS 6371000.0
#define DEGREES_PER_RADIAN 57.29577951308232

/* The solar midnight before a day's noon, or after it. */
typedef enum { MORNING, EVENING } half_of_day;

/* Written so that NaN is outside every range. */
static bool within(double value, double low, double high) { return value >= low && value <= high; }

static bool in_range(double day, const luach_place *place) {
  return within(day, LUACH_SUN_FIRST_DAY, LUACH_SUN_LAST_DAY) && within(place->latitude, -90, 90) &&
         within(place->longitude, -180, 180) && within(place->elevation, -500, 9000);
}

luach_time luach_mean_noon(luach_day day, double longitude) {
  return ((double)day - LUACH_UNIX_EPOCH + 0.5 - longitude / 360) * SECONDS_PER_DAY;
}

static luach_time solar_noon(luach_day day, const luach_place *place) {
  return luach_transit(luach_mean_noon(day, place->longitude), place);
}

static luach_time solar_midnight(luach_day day, half_of_day half, const luach_place *place) {
  const double half_day = half == MORNING ? -SECONDS_PER_DAY / 2 : SECONDS_PER_DAY / 2;
  return luach_transit(luach_mean_noon(day, place->longitude) + half_day, place);
}

static luach_time sun_at_depth(luach_day day, half_of_day half, double depression,
                               const luach_place *place) {
  return luach_crossing(solar_noon(day, place), solar_midnight(day, half, place), depression,
                        place);
}

/* Height lowers the horizon. Depth below the sea does not raise it. */
static double horizon(const luach_place *place) {
  if (place->elevation <= 0) return SEA_LEVEL_HORIZON;
  return SEA_LEVEL_HORIZON + sqrt(2 * place->elevation / EARTH_RADIUS) * DEGREES_PER_RADIAN;
}

static luach_time sunset_of(luach_day day, const luach_place *place) {
  return sun_at_depth(day, EVENING, horizon(place), place);
}

/* An hour is a twelfth of the day, however long that is. */
static luach_time hours_into(double hours, luach_time start, luach_time end) {
  return start + (end - start) * hours / 12;
}

luach_status luach_zmanim(luach_day day, luach_place place, luach_day_times *times) {
  if (!in_range(day, &place)) return LUACH_OUT_OF_RANGE;
  const luach_time sunrise = sun_at_depth(day, MORNING, horizon(&place), &place);
  const luach_time sunset = sunset_of(day, &place);

  *times = (luach_day_times){
      .dawn = sun_at_depth(day, MORNING, DAWN, &place),
      .misheyakir = sun_at_depth(day, MORNING, MISHEYAKIR, &place),
      .sunrise = sunrise,
      .shema_mga = hours_into(3, sunrise - MGA_TWILIGHT, sunset + MGA_TWILIGHT),
      .shema_gra = hours_into(3, sunrise, sunset),
      .tefillah_mga = hours_into(4, sunrise - MGA_TWILIGHT, sunset + MGA_TWILIGHT),
      .tefillah_gra = hours_into(4, sunrise, sunset),
      .midday = solar_noon(day, &place),
      .mincha_gedolah = hours_into(6.5, sunrise, sunset),
      .mincha_ketanah = hours_into(9.5, sunrise, sunset),
      .plag_hamincha = hours_into(10.75, sunrise, sunset),
      .sunset = sunset,
      .nightfall = sun_at_depth(day, EVENING, NIGHTFALL, &place),
  };
  return LUACH_OK;
}

/* Down to the millisecond, so that a caller who keeps no more finds the day turned at sunset. */
static luach_time evening_of(luach_day day, const luach_place *place) {
  const luach_time noon = solar_noon(day, place);
  const bool rises = luach_sun_above(noon, horizon(place), place);
  return floor((rises ? sunset_of(day, place) : noon) * 1000) / 1000;
}

luach_status luach_solar_day_at(luach_time time, luach_place place, luach_solar_day *solar_day) {
  const double mean_day = floor(time / SECONDS_PER_DAY + place.longitude / 360) + LUACH_UNIX_EPOCH;
  if (!in_range(mean_day, &place)) return LUACH_OUT_OF_RANGE;

  /* Solar midnight is up to 17 minutes from mean midnight. */
  luach_day day = (luach_day)mean_day;
  if (time < solar_midnight(day, MORNING, &place)) day--;
  if (time >= solar_midnight(day, EVENING, &place)) day++;

  *solar_day = (luach_solar_day){day, time >= evening_of(day, &place)};
  return LUACH_OK;
}

static luach_time exact_time(luach_day day, luach_timing timing, const luach_place *place,
                             const luach_candle_custom *custom) {
  switch (timing) {
  case LUACH_AT_DAWN:
    return sun_at_depth(day, MORNING, DAWN, place);
  case LUACH_BEFORE_SUNSET:
    return sunset_of(day, place) - custom->minutes_before * MINUTE;
  case LUACH_AT_SUNSET:
    return sunset_of(day, place);
  case LUACH_AT_NIGHTFALL:
    return sun_at_depth(day, EVENING, NIGHTFALL, place);
  default:
    if (custom->havdalah_degrees > 0) {
      return sun_at_depth(day, EVENING, custom->havdalah_degrees, place);
    }
    return sunset_of(day, place) + custom->havdalah_minutes * MINUTE;
  }
}

luach_status luach_event_time(luach_day day, luach_timing timing, luach_place place,
                              luach_candle_custom custom, luach_time *time) {
  if (!in_range(day, &place) || (uint32_t)timing > LUACH_AT_END_OF_HOLY_DAY ||
      !within(custom.minutes_before, 0, 120) || !within(custom.havdalah_degrees, 0, 30) ||
      !within(custom.havdalah_minutes, 0, 180)) {
    return LUACH_OUT_OF_RANGE;
  }
  const double minutes = exact_time(day, timing, &place, &custom) / MINUTE;
  *time = (timing < LUACH_AT_NIGHTFALL ? floor(minutes) : ceil(minutes)) * MINUTE;
  return LUACH_OK;
}
