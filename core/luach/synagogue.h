/* Readings, prayers and daily study. Part of luach.h. */
#ifndef LUACH_SYNAGOGUE_H
#define LUACH_SYNAGOGUE_H

#include "observances.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
