/* How the synagogue's modules take a day: with its Hebrew date, as the dates module packs it. */
#ifndef LUACH_DATED_DAY_H
#define LUACH_DATED_DAY_H

#include "../core/synagogue.h"
#include "boundary.h"

static inline luach_dated_day dated_day(int32_t epoch_day, int32_t packed) {
  const luach_hebrew_date date = {packed >> 9, packed >> 5 & 15, packed & 31};
  return (luach_dated_day){from_epoch(epoch_day), date};
}

#endif
