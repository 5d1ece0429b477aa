/* Proves the few facts that later units take from the Hebrew calendar's many lemmas. */
#include "../lemmas/period.h"

#include "../lemmas/range.h"

#include "../facts/known-period.h"
#include "../facts/moladot.h"
#include "../facts/month-numbers.h"
#include "../facts/range.h"
#include "../facts/year-types.h"
