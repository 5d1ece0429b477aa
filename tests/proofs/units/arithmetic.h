/* Adding durations. */
#include "../facts/month-numbers.h"
#include "../facts/range.h"
#include "../specification/adding.h"

#include "../../../core/arithmetic.c"
#include "../../../core/hebrew.c"
#include "../../../core/month.c"
#include "../../../core/year.c"
