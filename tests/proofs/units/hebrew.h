/* The Hebrew calendar's arithmetic. */
#include "../lemmas/range.h"

#include "../../../core/hebrew.c"
#include "../../../core/month.c"
#include "../../../core/year.c"
