/* The export for daily study. See study.js. */
#include "dated_day.h"

EXPORT(study)
const luach_study *study(int32_t epoch_day, int32_t packed, bool ends_month, luach_cycle cycle) {
  static luach_study result;
  const luach_dated_day today = dated_day(epoch_day, packed);
  luach_choose_study(&today, ends_month, cycle, &result);
  return &result;
}
