/* How the synagogue's modules take a day: with what the dates module knows of it. */
#ifndef LUACH_DATED_DAY_H
#define LUACH_DATED_DAY_H

#include "../core/synagogue.h"
#include "boundary.h"

static inline luach_dated_day dated_day(int32_t epoch_day, int32_t packed, int32_t year_length) {
  const luach_hebrew_date date = {packed >> 9, packed >> 5 & 15, packed & 31};
  return (luach_dated_day){from_epoch(epoch_day), date, year_length};
}

#endif
