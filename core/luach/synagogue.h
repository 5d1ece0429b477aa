/* Readings, prayers and daily study. Part of luach.h. */
#ifndef LUACH_SYNAGOGUE_H
#define LUACH_SYNAGOGUE_H

#include "observances.h"
#include "works.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A chapter and a verse or mishnah; or a whole chapter or page, with a verse of 0. */
typedef struct {
  int32_t chapter, verse;
} luach_verse;

typedef struct {
  luach_work work;
  luach_verse from, to; /* inclusive */
} luach_passage;

/* ---- Daily study ---- */

typedef enum {
  LUACH_DAF_YOMI,
  LUACH_YERUSHALMI_YOMI, /* by the pages of the Vilna edition */
  LUACH_MISHNAH_YOMIT,
  LUACH_NACH_YOMI,
  LUACH_MONTHLY_TEHILLIM
} luach_cycle;

typedef struct {
  int32_t count; /* 0 before the cycle began, or on a day that it skips; 2 across two tractates */
  luach_passage parts[2];
} luach_study;

luach_status luach_daily_study(luach_day day, luach_cycle cycle, luach_study *study);

#ifdef __cplusplus
}
#endif

#endif
