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

/* Unsigned, so that an epoch day near INT32_MAX lands out of range, not in undefined behaviour. */
static inline luach_day from_epoch(int32_t epoch_day) {
  return (luach_day)((uint32_t)epoch_day + LUACH_UNIX_EPOCH);
}

static inline int32_t to_epoch(luach_day day) { return day - LUACH_UNIX_EPOCH; }

/* A date as one integer, small enough that no engine boxes it. It is never 0,
   which therefore stands for "no such date". Unpacked by packed.js. */
static inline int32_t pack(int32_t year, int32_t month, int32_t day) {
  return year * 512 + month * 32 + day;
}

static inline int32_t pack_hebrew(luach_hebrew_date date) {
  return pack(date.year, date.month, date.day);
}

#endif
