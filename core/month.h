/*
 * The months of a year, all of which follow from the year's length. Internal:
 * callers have checked the arguments. A `month` is a position, from 1.
 */
#ifndef LUACH_MONTH_H
#define LUACH_MONTH_H

#include "luach/dates.h"

/*@ requires is_year_length(year_length);
    assigns \nothing;
    ensures \result == kind_of_length(year_length); */
luach_year_kind luach_kind_of_year(int32_t year_length);

/*@ requires 1 <= month <= month_count(leap != 0);
    assigns \nothing;
    ensures \result == month_id(month, leap != 0); */
luach_month_id luach_month_at(int32_t month, bool leap);

/* In a common year, Adar I is taken as Adar. */
/*@ requires LUACH_TISHREI <= id <= LUACH_ADAR_I;
    assigns \nothing;
    ensures \result == position_of(id, leap != 0); */
int32_t luach_position_of(luach_month_id id, bool leap);

/*@ requires is_year_length(year_length) && 1 <= month <= month_count(is_long(year_length));
    assigns \nothing;
    ensures \result == month_length(month_id(month, is_long(year_length)), year_length); */
int32_t luach_month_length(int32_t month, int32_t year_length);

/* For the position after the last month, this is the year's length. */
/*@ requires is_year_length(year_length) && 1 <= month <= month_count(is_long(year_length)) + 1;
    assigns \nothing;
    ensures \result == days_before_month(month, is_long(year_length), year_length);
    ensures 0 <= \result <= year_length; */
int32_t luach_days_before_month(int32_t month, int32_t year_length);

/* The month of the day that has `elapsed` days of the year before it. */
/*@ requires is_year_length(year_length) && 0 <= elapsed < year_length;
    assigns \nothing;
    ensures 1 <= \result <= month_count(is_long(year_length));
    ensures 0 <= elapsed - days_before_month(\result, is_long(year_length), year_length) <
      month_length(month_id(\result, is_long(year_length)), year_length); */
int32_t luach_month_of_day(int32_t elapsed, int32_t year_length);

#endif
