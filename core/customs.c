/* How early each place lights candles. docs/events.md gives the sources. */
#include "luach/events.h"

#define USUAL_MINUTES 18
#define ISRAEL_MINUTES 20

/* A box round a city, in thousandths of a degree. A neighbour that it takes in only lights early.
 */
typedef struct {
  uint16_t south, north, west, east;
  uint16_t minutes;
} city;

static const city CITIES[] = {
    {31710, 31880, 35130, 35270, 40}, /* Jerusalem */
    {32066, 32115, 34853, 34925, 40}, /* Petah Tikva */
    {32755, 32845, 34945, 35070, 30}, /* Haifa */
    {32550, 32595, 34930, 34980, 30}, /* Zikhron Ya'akov */
};

int32_t luach_candle_minutes(luach_land land, int32_t latitude, int32_t longitude) {
  if (land != LUACH_ISRAEL) return USUAL_MINUTES;
  for (const city *box = CITIES; box < CITIES + sizeof CITIES / sizeof *CITIES; box++) {
    if (latitude >= box->south && latitude <= box->north && longitude >= box->west &&
        longitude <= box->east) {
      return box->minutes;
    }
  }
  return ISRAEL_MINUTES;
}
