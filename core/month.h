/*
 * The months of a year, all of which follow from the year's length. Internal:
 * callers have checked the arguments. A `month` is a position, from 1.
 */
#ifndef LUACH_MONTH_H
#define LUACH_MONTH_H

#include "luach/dates.h"

luach_year_kind luach_kind_of_year(int32_t year_length);

luach_month_id luach_month_at(int32_t month, bool leap);

/* In a common year, Adar I is taken as Adar. */
int32_t luach_position_of(luach_month_id id, bool leap);

int32_t luach_month_length(int32_t month, int32_t year_length);

/* For the position after the last month, this is the year's length. */
int32_t luach_days_before_month(int32_t month, int32_t year_length);

/* The month of the day that has `elapsed` days of the year before it. */
int32_t luach_month_of_day(int32_t elapsed, int32_t year_length);

#endif
