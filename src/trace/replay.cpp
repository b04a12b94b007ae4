#include "trace/replay.hpp"

#include "framebuffer/bit_plane.hpp"

namespace rasterscope {

void replay_steps(const Trace& trace, Interval steps, Painter& painter, OwnColors own_colors) {
    if (steps.empty())
        return;
    BitPlane plane(trace.complements ? painter.visible() : Rect{});
    unsigned count = 0;
    const auto end = trace.writes.begin() + trace.writes_after[steps.last];
    for (auto write = trace.writes.begin() + static_cast<std::ptrdiff_t>(trace.writes_before(steps.first));
         write != end; ++write) {
        const Point first = write->area.least();
        if (++count % 0x400 == 0)
            checkpoint();
        if (write->color && own_colors == OwnColors::used)
            painter.set_color(*write->color);
        if (trace.complements)
            plane.flip(write->area);
        else if (write->opacity != 255)
            painter.blend(first, write->opacity);
        else if (first == write->area.greatest())
            painter.pixel(first);
        else
            painter.fill(write->area);
    }
    plane.paint_onto(painter);
}

} // namespace rasterscope
