/* The events of a span of days. Part of luach.h. */
#ifndef LUACH_EVENTS_H
#define LUACH_EVENTS_H

#include "observances.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
