/* The steps of listing events. Internal: callers have checked the arguments. */
#ifndef LUACH_EVENTS_INTERNAL_H
#define LUACH_EVENTS_INTERNAL_H

#include "hebrew.h"
#include "luach/events.h"

/* Part of a list of holidays, in date order. */
typedef struct {
  const luach_holiday *first, *end;
} luach_holiday_range;

/* In place of a luach_holiday_id. */
#define NO_HOLIDAY (-2)

typedef struct {
  int32_t holy; /* the festival, LUACH_PLAIN_SHABBAT or NO_HOLIDAY */
  int32_t fast; /* or NO_HOLIDAY */
} luach_character;

/* The first days of a year are known from the last day of the one before. */
luach_character luach_character_of(luach_day day, int32_t days_later,
                                   const luach_holiday_range *holidays);

static inline bool luach_is_holy(luach_character day) { return day.holy != NO_HOLIDAY; }

void luach_events_between(luach_character today, luach_character tomorrow, luach_weekday weekday,
                          luach_event_list *list);

/* It needs the holidays of the day's year from two days before the day to eight after. */
void luach_find_holy_run(luach_day day, const luach_holiday_range *holidays, luach_holy_run *run);

/* A day, with its year and the holidays of that year from the day to two days later, or more. */
typedef struct {
  luach_day day;
  luach_year_span span;
  luach_land land;
  luach_holiday_range holidays;
} luach_agenda_day;

/* Writes at most LUACH_MAX_ENTRIES from `next`, and gives the place after the last. */
luach_entry *luach_write_agenda(const luach_agenda_day *today, int32_t topics, luach_entry *next);

/* Bit n is set if the lesser day of id n is kept. */
uint32_t luach_lesser_days(const luach_agenda_day *today);

luach_moment luach_find_tekufah(int32_t year, luach_season season);
luach_moment luach_find_levana(int32_t year, int32_t month, luach_levana_limit limit);

#endif
