/* The exports for years and moladot. Each returns the address of its result, or 0. */
#include <stddef.h>

#include "boundary.h"

EXPORT(yearInfo) const luach_year *year_info(int32_t year) {
  static luach_year info;
  if (luach_year_info(year, &info)) return NULL;
  info.start = to_epoch(info.start);
  return &info;
}

typedef struct {
  luach_moment moment;
  luach_clock clock;
} molad_both_ways;

EXPORT(molad) const molad_both_ways *molad(int32_t year, int32_t month) {
  static molad_both_ways result;
  if (luach_molad(year, month, &result.moment)) return NULL;
  if (luach_molad_clock(year, month, &result.clock)) return NULL;
  result.clock.day = to_epoch(result.clock.day);
  return &result;
}
