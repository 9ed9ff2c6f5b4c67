/* A trace as JSON text, an event a line, written as it comes. */
#ifndef POTENCE_TRACE_WRITE_H
#define POTENCE_TRACE_WRITE_H

#include "base/writer.h"
#include "trace/tracer.h"

/* The listener borrows the writer, and serves one trace. */
TraceListener trace_writer(Context *context, const Writer *writer);

/* A trace held in memory, in the same bytes. Neither ends with a line break. */
void trace_write(Context *context, const cJSON *trace, const Writer *writer);

#endif
