/* Stepping stones to the theorem that no two civil dates share a day. */
#ifndef LUACH_LEMMAS_CIVIL_ORDER_H
#define LUACH_LEMMAS_CIVIL_ORDER_H

#include "civil.h"

/*@ lemma marches_in_order: \forall integer years, later, boolean julian; 0 <= years <= later ==>
      (TRIGGER: first_of_march(years, julian)) <= (TRIGGER: first_of_march(later, julian));

    lemma civil_months_in_order: \forall integer month, later, boolean leap;
      1 <= month < later <= 12 ==>
      (TRIGGER: days_before_civil_month(month, leap)) + civil_month_length(month, leap) <=
        (TRIGGER: days_before_civil_month(later, leap));

    lemma civil_month_within_year: \forall integer month, boolean leap; 1 <= month <= 12 ==>
      0 <= (TRIGGER: days_before_civil_month(month, leap)) <=
        (leap ? 366 : 365) - civil_month_length(month, leap);

    lemma civil_years_in_order: \forall integer year, later, boolean julian;
      -3760 <= year < later ==>
      (TRIGGER: days_before_civil_year(year, julian)) + (civil_leap_year(year, julian) ? 366 : 365)
   <= (TRIGGER: days_before_civil_year(later, julian));
*/

#endif
