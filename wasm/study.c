/* The export for daily study. See study.js. */
#include "dated_day.h"

EXPORT(study)
const luach_study *study(int32_t epoch_day, int32_t packed, int32_t year_length,
                         luach_cycle cycle) {
  static luach_study result;
  const luach_dated_day today = dated_day(epoch_day, packed, year_length);
  luach_choose_study(&today, cycle, &result);
  return &result;
}
