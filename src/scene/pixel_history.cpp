#include "scene/pixel_history.hpp"

#include "raster/bresenham_line.hpp"
#include "scene/placement.hpp"
#include "scene/render.hpp"

namespace rasterscope {
namespace {

bool outlines(const Shape& shape, Point pixel) {
    const Polygon* polygon = shape.as<Polygon>();
    if (polygon == nullptr || !shape.outline)
        return false;
    FrameBuffer buffer(rect_between(pixel, pixel), mono);
    Painter painter(buffer, white);
    for (const Line& side : outline_of(*polygon).sides())
        bresenham_line(side, painter);
    return buffer.read(pixel) != 0;
}

} // namespace

Work<std::vector<PixelWrite>> pixel_history(const Scene& scene, Point pixel) {
    const auto history = std::make_shared<std::vector<PixelWrite>>();
    const auto renderer = std::make_shared<Renderer>(scene, scene.frame.depth);
    const auto draw = [=](std::size_t i) {
        bool written = false;
        const Watch watch = [&](Coord y, Interval columns, Stored /*value*/) {
            written = written || span_rect(y, columns).contains(pixel);
        };
        renderer->watch = &watch;
        renderer->draw_range(i, i + 1);
        renderer->watch = nullptr;
        if (written)
            history->push_back({i, renderer->buffer().read(pixel)});
    };
    return {scene.shapes.size(), draw, [history] { return std::move(*history); }};
}

std::size_t steps_until_written(const Shape& shape, const Trace& trace, Point pixel) {
    const auto last = std::find_if(trace.writes.rbegin(), trace.writes.rend(),
                                   [pixel](const Write& write) { return write.area.contains(pixel); });
    if (last == trace.writes.rend() || outlines(*Placed(shape, YAxis::up), pixel))
        return trace.size();
    return std::lower_bound(trace.writes_after.begin(), trace.writes_after.end(),
                            trace.writes.rend() - last) -
           trace.writes_after.begin() + 1;
}

} // namespace rasterscope
