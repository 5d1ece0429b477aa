/*
 * The traditional table of the Four Gates: a year's first weekday and length, from where in the
 * week its molad falls. The table's week runs from noon on Saturday, 0-18-0, to the next, 7-18-0.
 */
#ifndef LUACH_SPECIFICATION_FOUR_GATES_H
#define LUACH_SPECIFICATION_FOUR_GATES_H

#include "hebrew.h"

/*@ logic integer time_of_week(integer moment) =
      (moment - parts(0, 18, 0)) % 181440 + parts(0, 18, 0);

    predicate common_gates(integer time, boolean after_leap, boolean before_leap,
                           integer start, integer length) =
      time < parts(1, 9, 204) ? start == Monday && length == 353 :
      time < (after_leap ? parts(2, 15, 589) : parts(2, 18, 0)) ? start == Monday && length == 355 :
      time < parts(3, 9, 204) ? start == Tuesday && length == 354 :
      time < parts(5, 9, 204) ? start == Thursday && length == 354 :
      time < parts(5, 18, 0) ? start == Thursday && length == 355 :
      time < (before_leap ? parts(6, 9, 204) : parts(6, 0, 408)) ?
        start == Saturday && length == 353 :
      start == Saturday && length == 355;

    predicate leap_gates(integer time, integer start, integer length) =
      time < parts(1, 20, 491) ? start == Monday && length == 383 :
      time < parts(2, 18, 0) ? start == Monday && length == 385 :
      time < parts(3, 18, 0) ? start == Tuesday && length == 384 :
      time < parts(4, 11, 695) ? start == Thursday && length == 383 :
      time < parts(5, 18, 0) ? start == Thursday && length == 385 :
      time < parts(6, 20, 491) ? start == Saturday && length == 383 :
      start == Saturday && length == 385;

    predicate gates_give(integer molad, boolean after_leap, boolean leap, boolean before_leap,
                         integer start, integer length) =
      leap ? leap_gates(time_of_week(molad), start, length) :
             common_gates(time_of_week(molad), after_leap, before_leap, start, length);
*/

#endif
