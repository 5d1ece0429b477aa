/* Stepping stones about the months of a year of any length. */
#ifndef LUACH_LEMMAS_MONTHS_H
#define LUACH_LEMMAS_MONTHS_H

#include "../specification/hebrew.h"

/*@ logic integer closed_days(integer month, boolean leap, integer length) =
      30 * (month - 1) - (leap && month > 6 ? month - 2 : month - 1) / 2 +
      (month > 2 && (length == 355 || length == 385) ? 1 : 0) -
      (month > 3 && (length == 353 || length == 383) ? 1 : 0);

    lemma closed_days_step: \forall integer month, next, length, boolean leap;
      1 <= month <= month_count(leap) && next == month + 1 ==>
      closed_days(next, leap, length) ==
        closed_days(month, leap, length) + month_length(month_id(month, leap), length);

    lemma closed_month_within_year: \forall integer month, length, boolean leap;
      legal_length(leap, length) && 1 <= month <= month_count(leap) ==>
      0 <= closed_days(month, leap, length) <=
        length - month_length(month_id(month, leap), length);
*/

/* The provers unfold the sum, which has 13 terms at most. */
/*@ lemma days_before_month_is_closed: \forall integer month, length, boolean leap;
      1 <= month <= month_count(leap) + 1 ==>
      (TRIGGER: days_before_month(month, leap, length)) == closed_days(month, leap, length);
*/

#endif
