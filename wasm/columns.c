/* The exports for converting many dates, a chunk at a time. See columns.js. */
#include "../core/lookup.h"
#include "boundary.h"

#define CHUNK 2048

typedef struct {
  int32_t epoch_day[CHUNK];
  int32_t year[CHUNK];
  uint8_t month[CHUNK];
  uint8_t day[CHUNK];
} chunk_of_columns;

static chunk_of_columns chunk;
static luach_lookup lookup;

/*@ predicate row_agrees(chunk_of_columns rows, integer row) =
      is_hebrew_date_of(day_of_epoch(rows.epoch_day[row]), rows.year[row], rows.month[row],
                        rows.day[row]);
    predicate rows_agree(chunk_of_columns rows, integer count) =
      \forall integer row; 0 <= row < count ==> row_agrees(rows, row); */

/*@ assigns lookup;
    ensures is_filled(&lookup) && \result == &chunk; */
EXPORT(start) chunk_of_columns *start(void) {
  luach_lookup_fill(&lookup);
  return &chunk;
}

/* Both return how many rows they converted: fewer than `count` at a bad one. */

/*@ requires is_filled(&lookup) && 0 <= count <= CHUNK;
    assigns chunk.year[0 .. CHUNK - 1], chunk.month[0 .. CHUNK - 1], chunk.day[0 .. CHUNK - 1];
    ensures 0 <= \result <= count && rows_agree(chunk, \result);
    ensures \result < count ==> !day_in_range(day_of_epoch(chunk.epoch_day[\result])); */
EXPORT(toHebrew) INLINE_ALL int32_t to_hebrew(int32_t count) {
  /*@ loop invariant 0 <= row <= count && is_filled(&lookup) && rows_agree(chunk, row);
      loop assigns row, chunk.year[0 .. CHUNK - 1], chunk.month[0 .. CHUNK - 1],
        chunk.day[0 .. CHUNK - 1];
      loop variant count - row; */
  for (int32_t row = 0; row < count; row++) {
    luach_hebrew_date date;
    const luach_day day = from_epoch(chunk.epoch_day[row]);
    const bool found = luach_lookup_hebrew(&lookup, day, luach_guess_from_day(day), &date);
    if (!found && luach_day_to_hebrew(day, &date)) return row;
    chunk.year[row] = date.year;
    chunk.month[row] = (uint8_t)date.month;
    chunk.day[row] = (uint8_t)date.day;
  }
  return count;
}

/*@ requires is_filled(&lookup) && 0 <= count <= CHUNK;
    assigns chunk.epoch_day[0 .. CHUNK - 1];
    ensures 0 <= \result <= count && rows_agree(chunk, \result);
    ensures \result < count ==>
      date_status(chunk.year[\result], chunk.month[\result], chunk.day[\result]) != LUACH_OK; */
EXPORT(fromHebrew) INLINE_ALL int32_t from_hebrew(int32_t count) {
  /*@ loop invariant 0 <= row <= count && is_filled(&lookup) && rows_agree(chunk, row);
      loop assigns row, chunk.epoch_day[0 .. CHUNK - 1];
      loop variant count - row; */
  for (int32_t row = 0; row < count; row++) {
    const luach_hebrew_date date = {chunk.year[row], chunk.month[row], chunk.day[row]};
    luach_day day;
    if (!luach_lookup_day(&lookup, date, &day) && luach_hebrew_to_day(date, &day)) return row;
    chunk.epoch_day[row] = to_epoch(day);
  }
  return count;
}
