#include "raster/path.hpp"

#include "input/limits.hpp"

namespace rasterscope {

bool is_short_path(std::span<const Vec2> points) {
    double length = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        length += glm::distance(points[i - 1], points[i]);
    return length <= limits::exact_steps;
}

Marks path_marks(std::span<const Vec2> points, Role role) {
    Marks marks;
    for (std::size_t i = 1; i < points.size(); ++i)
        marks.push_back(stroke_mark(points[i - 1], points[i], role));
    return marks;
}

} // namespace rasterscope
