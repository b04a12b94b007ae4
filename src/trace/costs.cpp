#include "trace/costs.hpp"

#include "input/checkpoint.hpp"

#include <algorithm>

namespace rasterscope {

Costs costs_of(const Trace& trace) {
    Costs costs{trace.tests};
    for (unsigned count = 0; const Write& write : trace.writes) {
        if (++count % 0x1000 == 0)
            checkpoint();
        const Coord pixels = trace.complements ? write.area.area() : trace.pattern.count_in(write.area);
        costs.writes += pixels;
        costs.reads += trace.complements || write.opacity != 255 ? pixels : 0;
    }
    return costs;
}

void report_costs(Trace& trace) {
    const Costs costs = costs_of(trace);
    trace.report("reads", costs.reads);
    trace.report("writes", costs.writes);
}

} // namespace rasterscope
