/*
 * The Gregorian calendar as the paper has it: years of 365 and 366 days, added up from absolute
 * day 1, which is 6 September -3760. The Julian calendar, which the paper leaves out, differs in
 * its leap years and in calling that day 6 October. Years are astronomical.
 */
#ifndef LUACH_SPECIFICATION_CIVIL_H
#define LUACH_SPECIFICATION_CIVIL_H

/*@ logic boolean civil_leap_year(integer year, boolean julian) =
      year % 4 == 0 && (julian || year % 100 != 0 || year % 400 == 0);

    logic integer civil_month_length(integer month, boolean leap) =
      month == 2 ? (leap ? 29 : 28) :
      month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;

    logic boolean civil_date_exists(integer year, integer month, integer day, boolean julian) =
      1 <= month <= 12 && 1 <= day <= civil_month_length(month, civil_leap_year(year, julian));

    logic integer days_before_civil_year(integer year, boolean julian) =
      year <= -3760 ? 0 :
      days_before_civil_year(year - 1, julian) + (civil_leap_year(year - 1, julian) ? 366 : 365);

    logic integer days_before_civil_month(integer month, boolean leap) =
      month <= 1 ? 0 :
      days_before_civil_month(month - 1, leap) + civil_month_length(month - 1, leap);

    logic integer day_of_civil_year(integer year, integer month, integer day, boolean julian) =
      days_before_civil_month(month, civil_leap_year(year, julian)) + day;
*/

/* For years from -3760. */
/*@ logic integer civil_day(integer year, integer month, integer day, boolean julian) =
      days_before_civil_year(year, julian) + day_of_civil_year(year, month, day, julian) -
      day_of_civil_year(-3760, julian ? 10 : 9, 6, julian) + 1;
*/

#endif
