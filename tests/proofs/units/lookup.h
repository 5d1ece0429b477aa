/* The conversion table. */
#include "../facts/range.h"
#include "../lemmas/months.h"

#include "../../../core/lookup.c"
#include "../../../core/month.c"
#include "../../../core/year.c"
