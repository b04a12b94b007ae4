#pragma once

#include "geometry/transform.hpp"
#include "raster/bresenham_line.hpp"
#include "trace/mark.hpp"

namespace rasterscope {

/// Joins the pixels that are nearest to two positions.
template <class Sink>
void join_positions(Vec2 from, Vec2 to, Sink& sink) {
    bresenham_line(Line{pixel_at(from), pixel_at(to)}, sink);
}

/// Joins each point to the next. A single one is a pixel.
template <class Sink>
void draw_path(std::span<const Vec2> points, const Matrix& placement, Sink& sink) {
    for (std::size_t i = 0; i < points.size(); ++i)
        join_positions(mapped(points[i > 0 ? i - 1 : 0], placement), mapped(points[i], placement), sink);
}

/// Whether a trace can hold the pixels of a path. One that cannot still has its table.
bool is_short_path(std::span<const Vec2> points);

Marks path_marks(std::span<const Vec2> points, Role role);

} // namespace rasterscope
