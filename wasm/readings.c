/* The exports for the readings. The day's holidays and portion come from other modules, so
   that their rules are not linked twice. See readings.js. */
#include "../core/synagogue.h"
#include "boundary.h"

static luach_reading_day day;

/* Notes a holiday of the day that is asked about next. */
EXPORT(keep) void keep(luach_holiday_id id, int32_t number) {
  day.holiday_days[id] = (uint8_t)number;
}

EXPORT(readings)
const luach_service_list *readings(int32_t epoch_day, int32_t day_of_month, int32_t shabbat,
                                   int32_t portion, int32_t portions, luach_land land,
                                   luach_rite rite) {
  static luach_service_list list;
  day.day = from_epoch(epoch_day);
  day.day_of_month = day_of_month;
  day.latest = (luach_reading){from_epoch(shabbat), portion, portions, 0};
  day.land = land;
  day.rite = rite;
  luach_choose_readings(&day, &list);
  day = (luach_reading_day){0};
  return &list;
}
