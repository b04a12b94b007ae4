#include "trace/recorder.hpp"

#include "input/checkpoint.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"

namespace rasterscope {

void check_step_count(std::int64_t count, std::string_view unit) {
    if (count > limits::trace_steps)
        fail("this takes more than the limit of {} {} in one trace", with_commas(limits::trace_steps), unit);
}

void check_exact_count(std::int64_t count, std::string_view unit) {
    if (count > limits::exact_steps)
        fail("this takes more than the limit of {} {} in one clipping or transform",
             with_commas(limits::exact_steps), unit);
}

void WriteRecorder::fill(const Rect& area) {
    if (area.empty())
        return;
    if (std::ssize(trace_.writes) == limits::trace_writes)
        fail("this takes more than the limit of {} writes in one trace", with_commas(limits::trace_writes));
    trace_.writes.push_back({area, color_});
    if (trace_.writes.size() % 0x1000 == 0)
        checkpoint();
}

void WriteRecorder::blend(Point p, std::uint8_t opacity) {
    pixel(p);
    trace_.writes.back().opacity = opacity;
}

void WriteRecorder::flip(const Rect& area) {
    trace_.complements = true;
    // Neighbouring flips of one step are kept as one span.
    Rect* last =
        trace_.writes.size() > trace_.writes_before(trace_.size()) ? &trace_.writes.back().area : nullptr;
    if (last != nullptr && !area.empty() && last->rows == area.rows &&
        last->columns.last + 1 == area.columns.first)
        last->columns.last = area.columns.last;
    else
        fill(area);
}

void WriteRecorder::end_step() {
    // Steps that come in millions are quick ones.
    if (const std::size_t done = trace_.writes_after.size(); done < 0x4000 || done % 64 == 0)
        checkpoint();
    check_step_count(std::ssize(trace_.writes_after) + 1);
    trace_.writes_after.push_back(static_cast<std::uint32_t>(trace_.writes.size()));
}

} // namespace rasterscope
