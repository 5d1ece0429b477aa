/* Where festivals and fasts can fall, in every positive year. */
#ifndef LUACH_THEOREMS_FESTIVALS_H
#define LUACH_THEOREMS_FESTIVALS_H

#include "../lemmas/festivals.h"

/*@ check lemma pesach_163_days_before_new_year: \forall integer year; year >= 1 ==>
      pesach(year) + 163 == rosh_hashanah(year + 1);

    check lemma pesach_never_monday_wednesday_friday: \forall integer year; year >= 1 ==>
      \let day = weekday(pesach(year));
      day != Monday && day != Wednesday && day != Friday;

    check lemma yom_kippur_never_friday_sunday: \forall integer year; year >= 1 ==>
      weekday(yom_kippur(year)) != Friday && weekday(yom_kippur(year)) != Sunday;

    check lemma hoshana_rabbah_never_shabbat: \forall integer year; year >= 1 ==>
      weekday(hoshana_rabbah(year)) != Saturday;

    check lemma purim_never_shabbat: \forall integer year; year >= 1 ==>
      weekday(purim(year)) != Saturday;

    check lemma tenth_of_tevet_never_shabbat: \forall integer year; year >= 1 ==>
      weekday(tenth_of_tevet(year)) != Saturday;
*/

#endif
