/* What the core's statuses, flags and structures mean, in the specification's terms. */
#ifndef LUACH_VOCABULARY_H
#define LUACH_VOCABULARY_H

#include "luach/dates.h"
#include "specification.h"

/* ---- Statuses ---- */

/*@ logic boolean year_in_range(integer year) = LUACH_FIRST_YEAR <= year <= LUACH_LAST_YEAR;
    logic boolean day_in_range(integer day) = LUACH_FIRST_DAY <= day <= LUACH_LAST_DAY;

    logic integer month_status(integer year, integer month) =
      !year_in_range(year) ? LUACH_OUT_OF_RANGE :
      month_exists(year, month) ? LUACH_OK : LUACH_NO_SUCH_DATE;

    logic integer date_status(integer year, integer month, integer day) =
      !year_in_range(year) ? LUACH_OUT_OF_RANGE :
      date_exists(year, month, day) ? LUACH_OK : LUACH_NO_SUCH_DATE;
*/

/* ---- A year known by its length alone ---- */

/*@ logic boolean is_long(integer length) = length >= 383;
    predicate is_year_length(integer length) = legal_length(is_long(length), length);

    logic integer kind_of_length(integer length) =
      length == 354 || length == 384 ? LUACH_REGULAR :
      length == 353 || length == 383 ? LUACH_DEFICIENT : LUACH_COMPLETE;
*/

/* ---- Results ---- */

/* The core numbers the week from Monday, 1, to Sunday, 7. */
/*@ logic integer iso_weekday(integer day) =
      weekday(day) <= Sunday ? weekday(day) + 6 : weekday(day) - 1;

    logic integer position_of(integer id, boolean leap) =
      id == LUACH_ADAR_I ? 6 : leap && id >= LUACH_ADAR ? id + 1 : id;

    predicate is_moment(luach_moment m, integer moment) =
      0 <= m.hour < 24 && 0 <= m.part < 1080 && parts(m.day, m.hour, m.part) == moment;

    predicate is_clock(luach_clock c, integer moment) =
      0 <= c.hour < 24 && 0 <= c.minute < 60 && 0 <= c.part < 18 &&
      parts(c.day, c.hour + 6, 18 * c.minute + c.part) == moment;

    logic integer postponement_flags(integer year) =
      \let day = weekday(day_of(delayed_molad(year)));
      \let time = time_of(delayed_molad(year));
      (time_of(molad(year)) >= parts(0, 18, 0) ? LUACH_MOLAD_ZAKEN : 0) +
      (second_dechiyah(day) ? LUACH_LO_ADU : 0) +
      (third_dechiyah(day, time, leap_year(year)) ? LUACH_GATARAD : 0) +
      (fourth_dechiyah(day, time, leap_year(year - 1)) ? LUACH_BETUTAKPAT : 0);

    predicate describes_month(luach_month info, integer year, integer month) =
      info.id == month_id(month, leap_year(year)) &&
      info.days == days_in_month(year, month) &&
      info.start == absolute_day(year, month, 1);

    predicate describes_year(luach_year info, integer year) =
      info.start == rosh_hashanah(year) &&
      info.days == year_length(year) &&
      info.months == months_in_year(year) &&
      info.postponements == postponement_flags(year) &&
      info.kind == kind_of_length(year_length(year)) &&
      (info.leap <==> leap_year(year));

    logic integer pesach(integer year) =
      absolute_day(year, position_of(LUACH_NISAN, leap_year(year)), 15);

    predicate describes_cycles(luach_year info, integer year) =
      1 <= info.year_of_cycle <= 19 && 19 * (info.cycle - 1) + info.year_of_cycle == year &&
      (info.shemitah <==> year % 7 == 0);
*/

#endif
