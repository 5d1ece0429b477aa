/* The conversion table against the rules that fill it. Built with the sanitizers. */
#include <stdio.h>
#include <stdlib.h>

#include "lookup.h"

static luach_lookup lookup;

static bool in_table(int32_t year) {
  return year >= LOOKUP_FIRST_YEAR && year < LOOKUP_FIRST_YEAR + LOOKUP_YEARS;
}

static bool agrees(luach_hebrew_date date) {
  luach_day by_rule = 0;
  luach_day by_table = 0;
  const bool exists = luach_hebrew_to_day(date, &by_rule) == LUACH_OK;
  const bool held = exists && in_table(date.year);
  if (luach_lookup_day(&lookup, date, &by_table) != held) return false;

  luach_hebrew_date back = {0, 0, 0};
  if (luach_lookup_hebrew(&lookup, by_rule, &back) != held) return false;
  return !held || (by_table == by_rule && back.year == date.year && back.month == date.month &&
                   back.day == date.day);
}

int main(void) {
  long checks = 0;
  luach_lookup_fill(&lookup);
  for (int32_t year = LOOKUP_FIRST_YEAR - 2; year < LOOKUP_FIRST_YEAR + LOOKUP_YEARS + 2; year++) {
    for (int32_t month = -1; month <= 16; month++) {
      for (int32_t day = -1; day <= 32; day++, checks++) {
        if (agrees((luach_hebrew_date){year, month, day})) continue;
        (void)fprintf(stderr, "the table is wrong about %d, %d, %d\n", year, month, day);
        return EXIT_FAILURE;
      }
    }
  }
  printf("%ld checks\n", checks);
  return EXIT_SUCCESS;
}
