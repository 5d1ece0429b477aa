/*
 * All that the provers read, as one translation unit: the theorems, then the very files that the
 * wasm is compiled from, whose contracts speak the specification's language.
 */
#include "theorems.h"

#include "lemmas/range.h"

#include "../../core/hebrew.c"
#include "../../core/info.c"
#include "../../core/month.c"
#include "../../core/year.c"
