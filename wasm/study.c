/* The exports for daily study. See study.js. */
#include "dated_day.h"

EXPORT(lessonOn)
int32_t lesson_on(int32_t epoch_day, int32_t packed, bool ends_month, luach_cycle cycle) {
  const luach_dated_day today = dated_day(epoch_day, packed);
  return luach_lesson_on(&today, ends_month, cycle);
}

EXPORT(lesson) const luach_study *lesson(luach_cycle cycle, int32_t number) {
  static luach_study result;
  luach_lesson(cycle, number, &result);
  return &result;
}
