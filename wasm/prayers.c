/* The export for prayers. See prayers.js. */
#include "dated_day.h"

EXPORT(prayers)
const luach_prayers *prayers(int32_t epoch_day, int32_t packed, int32_t days_in_kislev,
                             luach_land land) {
  static luach_prayers result;
  const luach_dated_day today = dated_day(epoch_day, packed);
  luach_choose_prayers(&today, days_in_kislev, land, &result);
  return &result;
}
