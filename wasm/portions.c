/* The exports for the weekly portion. See portions.js. */
#include "../core/almanac.h"
#include "boundary.h"

static luach_almanac almanac;

EXPORT(start) void start(void) { luach_almanac_open(&almanac); }

/* The portion, how many are read, and the festival: a byte each, from the lowest. */
EXPORT(reading) int32_t reading(int32_t epoch_day, luach_land land) {
  const luach_reading week = luach_almanac_reading(&almanac, from_epoch(epoch_day), land);
  return week.portion | week.portions << 8 | (int32_t)week.festival << 16;
}
