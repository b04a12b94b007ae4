#include "scene/pixel_history.hpp"

#include "input/progress.hpp"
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

std::vector<PixelWrite> pixel_history(const Scene& scene, Point pixel) {
    bool written = false;
    const Watch watch = [&](Coord y, Interval columns, Stored /*value*/) {
        written = written || span_rect(y, columns).contains(pixel);
    };
    Renderer renderer(scene, scene.frame.depth);
    renderer.watch = &watch;
    std::vector<PixelWrite> history;
    Progress shapes(scene.shapes.size());
    for (std::size_t i = 0; i < scene.shapes.size(); ++i, shapes.advance()) {
        renderer.draw(scene.shapes[i]);
        if (std::exchange(written, false))
            history.push_back({i, renderer.buffer().read(pixel)});
    }
    return history;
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
