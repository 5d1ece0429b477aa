/* The events of a span of days. Part of luach.h. */
#ifndef LUACH_EVENTS_H
#define LUACH_EVENTS_H

#include "observances.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Shmuel's seasons ---- */

typedef enum {
  LUACH_TEKUFAT_TISHREI,
  LUACH_TEKUFAT_TEVET,
  LUACH_TEKUFAT_NISAN,
  LUACH_TEKUFAT_TAMMUZ
} luach_season;

/* The seasons drift later by a day in 315 years. So a year's tekufah may fall in another year,
   and at either end of the range outside it. */
luach_status luach_tekufah(int32_t year, luach_season season, luach_moment *moment);

#ifdef __cplusplus
}
#endif

#endif
