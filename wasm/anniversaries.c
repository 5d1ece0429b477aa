/* The exports for yahrzeits and birthdays. See anniversaries.js. */
#include <stddef.h>

#include "boundary.h"

static luach_yahrzeit_list yahrzeit_list;

/* A year of 0 is a day with no year: its month is then an id, or ADAR_II. */

#define ADAR_II (LUACH_ADAR_I + 1)

static luach_month_day month_day(int32_t id, int32_t day) {
  return (luach_month_day){id == ADAR_II ? LUACH_ADAR : (luach_month_id)id, day, id == ADAR_II};
}

EXPORT(yahrzeit)
const luach_yahrzeit_list *yahrzeit(int32_t year, int32_t month, int32_t day, int32_t in_year,
                                    luach_adar_custom custom) {
  const luach_status status =
      year ? luach_yahrzeit((luach_hebrew_date){year, month, day}, in_year, custom, &yahrzeit_list)
           : luach_yahrzeit_of_month_day(month_day(month, day), in_year, custom, &yahrzeit_list);
  return status ? NULL : &yahrzeit_list;
}

EXPORT(birthday) int32_t birthday(int32_t year, int32_t month, int32_t day, int32_t in_year) {
  luach_hebrew_date date;
  const luach_status status =
      year ? luach_birthday((luach_hebrew_date){year, month, day}, in_year, &date)
           : luach_birthday_of_month_day(month_day(month, day), in_year, &date);
  return status ? 0 : pack_hebrew(date);
}
