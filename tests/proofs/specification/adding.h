/*
 * Adding a duration, as docs/api.md has it: years first, keeping the month's name; then months;
 * then days.
 */
#ifndef LUACH_SPECIFICATION_ADDING_H
#define LUACH_SPECIFICATION_ADDING_H

#include "../vocabulary.h"

/*@ logic integer month_number(integer year, integer month) = months_before_year(year) + month - 1;
    logic integer month_of_number(integer number) =
      number - months_before_year(year_of_number(number)) + 1;

    logic integer month_reached(luach_hebrew_date date, luach_duration duration) =
      \let year = date.year + duration.years;
      month_number(year, position_of(id_of(date), leap_year(year))) + duration.months;

    logic integer last_day(integer number) =
      days_in_month(year_of_number(number), month_of_number(number));

    logic integer day_reached(luach_hebrew_date date, luach_duration duration) =
      \let number = month_reached(date, duration);
      \let day = date.day > last_day(number) ? last_day(number) : date.day;
      absolute_day(year_of_number(number), month_of_number(number), day) + duration.days;

    logic integer sum_status(luach_hebrew_date date, luach_duration duration, integer overflow) =
      \let status = date_status(date.year, date.month, date.day);
      \let year = date.year + duration.years;
      \let number = month_reached(date, duration);
      overflow != LUACH_CONSTRAIN && overflow != LUACH_REJECT ? LUACH_OUT_OF_RANGE :
      status != LUACH_OK ? status :
      !year_in_range(year) ? LUACH_OUT_OF_RANGE :
      overflow == LUACH_REJECT && id_of(date) == LUACH_ADAR_I && !leap_year(year) ?
        LUACH_NO_SUCH_DATE :
      !number_in_range(number) ? LUACH_OUT_OF_RANGE :
      overflow == LUACH_REJECT && date.day > last_day(number) ? LUACH_NO_SUCH_DATE :
      day_in_range(day_reached(date, duration)) ? LUACH_OK : LUACH_OUT_OF_RANGE;
*/

#endif
