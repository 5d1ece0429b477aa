/*
 * What the modules' exports share. JavaScript counts epoch days (from
 * 1970-01-01) and the core its own days; the two meet only here.
 */
#ifndef LUACH_BOUNDARY_H
#define LUACH_BOUNDARY_H

#include "../core/luach.h"

#define EXPORT(name) __attribute__((export_name(#name)))

/* For the hot exports: one function with no calls, even when built for size. */
#define INLINE_ALL __attribute__((flatten))

/* For their rare paths, whose stack frame every call would otherwise pay for. */
#define RARE __attribute__((noinline))

/* A day that is too far out to compute with becomes day 0, which is out of range too. */
/*@ assigns \nothing;
    ensures \result == (0 <= day_of_epoch(epoch_day) < 1 << 29 ? day_of_epoch(epoch_day) : 0); */
static inline luach_day from_epoch(int32_t epoch_day) {
  const bool near = epoch_day >= -LUACH_UNIX_EPOCH && epoch_day < (1 << 29) - LUACH_UNIX_EPOCH;
  return near ? epoch_day + LUACH_UNIX_EPOCH : 0;
}

/*@ requires day >= 0;
    assigns \nothing;
    ensures day_of_epoch(\result) == day; */
static inline int32_t to_epoch(luach_day day) { return day - LUACH_UNIX_EPOCH; }

/* A date as one integer, small enough that no engine boxes it. It is never 0,
   which therefore stands for "no such date". Unpacked by packed.js. */
/*@ requires -4000 <= year <= LUACH_LAST_YEAR && 1 <= month < 16 && 1 <= day < 32;
    assigns \nothing;
    ensures \result == packed(year, month, day) && \result != 0; */
static inline int32_t pack(int32_t year, int32_t month, int32_t day) {
  return year * 512 + month * 32 + day;
}

/*@ requires date_status(date.year, date.month, date.day) == LUACH_OK;
    assigns \nothing;
    ensures \result == packed(date.year, date.month, date.day) > 0; */
static inline int32_t pack_hebrew(luach_hebrew_date date) {
  return pack(date.year, date.month, date.day);
}

#endif
