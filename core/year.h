/*
 * The year, after Russinoff's "Properties of the Hebrew Calendar". Internal:
 * callers have checked the arguments. Years run to LUACH_LAST_YEAR + 1, since
 * a year's length needs the next year's start.
 *
 * A molad is a mean new moon. A moment is a number of parts, 1080 to the hour,
 * from the start of day 0; each day starts at 6 pm on the evening before.
 *
 * Comments that open with @ are contracts, which `npm run prove` proves. Their
 * terms are defined in tests/proofs/specification/ and vocabulary.h.
 */
#ifndef LUACH_YEAR_H
#define LUACH_YEAR_H

#include "luach/dates.h"

/* An `int` may have only 16 bits, which hold a day's parts but not two days'. */
#define PARTS_PER_HOUR INT32_C(1080)
#define PARTS_PER_DAY INT32_C(25920) /* 24 hours */
#define PARTS(day, hour, part) (PARTS_PER_DAY * (day) + PARTS_PER_HOUR * (hour) + (part))

#define LUNATION PARTS(29, 12, 793)
#define BEHARAD PARTS(2, 5, 204) /* the molad of Tishrei of year 1 */

/*@ assigns \nothing;
    ensures \result == (leap_year(year) ? 1 : 0); */
bool luach_is_leap(int32_t year);

/*@ assigns \nothing;
    ensures \result == months_in_year(year); */
int32_t luach_months_in_year(int32_t year);

/*@ requires 1 <= year <= LUACH_LAST_YEAR + 1;
    assigns \nothing;
    ensures \result == months_before_year(year); */
int32_t luach_months_before_year(int32_t year);

/* The year that holds the month which has `months` months before it. */
/*@ requires 0 <= months < months_before_year(LUACH_LAST_YEAR + 2);
    assigns \nothing;
    ensures 1 <= \result == year_of_number(months) <= LUACH_LAST_YEAR + 1;
    ensures months_before_year(\result) <= months < months_before_year(\result + 1); */
int32_t luach_year_of_month(int32_t months);

/* `month` is a position in the year, from 1. */
/*@ requires 1 <= year <= LUACH_LAST_YEAR + 1 && 1 <= month <= 13;
    assigns \nothing;
    ensures \result == monthly_molad(year, month);
    ensures BEHARAD <= \result < 1 << 44; */
int64_t luach_molad_parts(int32_t year, int32_t month);

/*@ requires 1 <= year <= LUACH_LAST_YEAR + 1;
    assigns \nothing;
    ensures \result == rosh_hashanah(year);
    ensures LUACH_FIRST_DAY <= \result <= LUACH_LAST_DAY + 1; */
luach_day luach_rosh_hashanah(int32_t year);

/* The luach_postponement flags of the rules that moved Rosh Hashanah. */
/*@ requires 1 <= year <= LUACH_LAST_YEAR + 1;
    assigns \nothing;
    ensures \result == postponement_flags(year); */
int32_t luach_postponements(int32_t year);

/*@ requires 1 <= year <= LUACH_LAST_YEAR;
    assigns \nothing;
    ensures \result == year_length(year);
    ensures legal_length(leap_year(year), \result); */
int32_t luach_year_length(int32_t year);

#endif
