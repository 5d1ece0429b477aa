/* The export for prayers. See prayers.js. */
#include "dated_day.h"

EXPORT(prayers)
const luach_prayers *prayers(int32_t epoch_day, int32_t packed, int32_t year_length,
                             luach_land land) {
  static luach_prayers result;
  const luach_dated_day today = dated_day(epoch_day, packed, year_length);
  luach_choose_prayers(&today, land, &result);
  return &result;
}
