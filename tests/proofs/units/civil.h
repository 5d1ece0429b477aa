/* The Gregorian and Julian calendars. */
#include "../lemmas/civil-inverse.h"

#include "../../../core/civil.c"
