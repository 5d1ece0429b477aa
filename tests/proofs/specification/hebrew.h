/*
 * The calendar as Russinoff's "Properties of the Hebrew Calendar" defines it, in ACSL over
 * unbounded integers. The theorems and the core's contracts mean whatever this file says, so it
 * takes no macro, constant or shortcut from the core.
 *
 * Two changes of notation: a moment is one number of parts, not a day, hour and part; and a
 * `month` is a position in its year, which month_id turns into the paper's month number.
 */
#ifndef LUACH_SPECIFICATION_HEBREW_H
#define LUACH_SPECIFICATION_HEBREW_H

/* ---- Time ---- */

/*@ logic integer parts(integer day, integer hour, integer part) = (day * 24 + hour) * 1080 + part;
    logic integer day_of(integer moment) = moment / 25920;
    logic integer time_of(integer moment) = moment % 25920;

    logic integer weekday(integer day) = day % 7;
    logic integer Saturday = 0;
    logic integer Sunday = 1;
    logic integer Monday = 2;
    logic integer Tuesday = 3;
    logic integer Wednesday = 4;
    logic integer Thursday = 5;
    logic integer Friday = 6;
*/

/* ---- Leap years and the molad ---- */

/*@ logic boolean leap_year(integer year) =
      year % 19 == 0 || year % 19 == 3 || year % 19 == 6 || year % 19 == 8 ||
      year % 19 == 11 || year % 19 == 14 || year % 19 == 17;

    logic integer month_count(boolean leap) = leap ? 13 : 12;
    logic integer months_in_year(integer year) = month_count(leap_year(year));

    logic integer months_before_year(integer year) =
      year <= 1 ? 0 : months_before_year(year - 1) + months_in_year(year - 1);

    logic integer beharad = (2 * 24 + 5) * 1080 + 204;
    logic integer lunations(integer count) = count * ((29 * 24 + 12) * 1080 + 793);

    logic integer molad(integer year) = beharad + lunations(months_before_year(year));
    logic integer monthly_molad(integer year, integer month) = molad(year) + lunations(month - 1);
*/

/* ---- The new year ---- */

/*@ logic integer delayed_molad(integer year) = molad(year) + parts(0, 6, 0);

    logic boolean second_dechiyah(integer weekday) =
      weekday == Sunday || weekday == Wednesday || weekday == Friday;
    logic boolean third_dechiyah(integer weekday, integer time, boolean leap) =
      weekday == Tuesday && time >= parts(0, 15, 204) && !leap;
    logic boolean fourth_dechiyah(integer weekday, integer time, boolean after_leap) =
      weekday == Monday && time >= parts(0, 21, 589) && after_leap;

    logic integer delay(integer weekday, integer time, boolean leap, boolean after_leap) =
      second_dechiyah(weekday) ? 1 :
      third_dechiyah(weekday, time, leap) ? 2 :
      fourth_dechiyah(weekday, time, after_leap) ? 1 : 0;

    logic integer new_year_day(integer delayed, boolean leap, boolean after_leap) =
      day_of(delayed) + delay(weekday(day_of(delayed)), time_of(delayed), leap, after_leap);

    logic integer rosh_hashanah(integer year) =
      new_year_day(delayed_molad(year), leap_year(year), leap_year(year - 1));

    logic integer year_length(integer year) = rosh_hashanah(year + 1) - rosh_hashanah(year);

    predicate legal_length(boolean leap, integer length) =
      leap ? 383 <= length <= 385 : 353 <= length <= 355;

    predicate legal_type(integer weekday, integer length) =
      (weekday == Tuesday && (length == 354 || length == 384)) ||
      ((weekday == Saturday || weekday == Monday) &&
       (length == 353 || length == 355 || length == 383 || length == 385)) ||
      (weekday == Thursday && (length == 354 || length == 355 || length == 383 || length == 385));
*/

/* ---- Months and dates ---- */

/* Tishrei is 1 and Elul 12. Adar I is 13, and comes sixth in a leap year. */
/*@ logic integer month_id(integer month, boolean leap) =
      leap && month == 6 ? 13 : leap && month > 6 ? month - 1 : month;

    logic integer month_length(integer id, integer length) =
      id == 2 ? (length == 355 || length == 385 ? 30 : 29) :
      id == 3 ? (length == 353 || length == 383 ? 29 : 30) :
      id % 2 == 0 ? 29 : 30;

    logic integer days_before_month(integer month, boolean leap, integer length) =
      month <= 1 ? 0 :
      days_before_month(month - 1, leap, length) + month_length(month_id(month - 1, leap), length);

    logic integer days_in_month(integer year, integer month) =
      month_length(month_id(month, leap_year(year)), year_length(year));

    logic boolean month_exists(integer year, integer month) =
      year >= 1 && 1 <= month <= months_in_year(year);
    logic boolean date_exists(integer year, integer month, integer day) =
      month_exists(year, month) && 1 <= day <= days_in_month(year, month);

    logic integer absolute_day(integer year, integer month, integer day) =
      rosh_hashanah(year) - 1 + days_before_month(month, leap_year(year), year_length(year)) + day;
*/

#endif
