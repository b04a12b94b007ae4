#pragma once

#include "geometry/interval.hpp"
#include "geometry/point.hpp"

#include <span>

namespace rasterscope {

/// An upright rectangle that includes its border.
template <class Number>
struct BoxOf {
    Number x_min{};
    Number y_min{};
    Number x_max{};
    Number y_max{};

    bool operator==(const BoxOf&) const = default;
};

using Box = BoxOf<double>;

/// A block of pixels. The default one is empty.
struct Rect {
    Interval columns{};
    Interval rows{};

    bool empty() const { return columns.empty() || rows.empty(); }
    Coord area() const { return columns.size() * rows.size(); }
    bool contains(Point p) const { return columns.contains(p.x) && rows.contains(p.y); }
    Point least() const { return {columns.first, rows.first}; }
    Point greatest() const { return {columns.last, rows.last}; }
    bool holds(const Rect& other) const { return contains(other.least()) && contains(other.greatest()); }
    bool operator==(const Rect&) const = default;
};

/// More than any shape within the limits can reach.
inline constexpr Rect everywhere{{-(Coord{1} << 40), Coord{1} << 40}, {-(Coord{1} << 40), Coord{1} << 40}};

inline Rect rect_between(Point a, Point b) {
    return {{std::min(a.x, b.x), std::max(a.x, b.x)}, {std::min(a.y, b.y), std::max(a.y, b.y)}};
}

inline Rect span_rect(Coord y, Interval columns) {
    return {columns, {y, y}};
}

inline Rect overlap(const Rect& a, const Rect& b) {
    return {overlap(a.columns, b.columns), overlap(a.rows, b.rows)};
}

/// The least block that holds both.
Rect hull(const Rect& a, const Rect& b);
Rect grown(const Rect& rect, Coord margin);

inline Box box_between(Vec2 a, Vec2 b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

/// For a box whose corners may have been given the other way round.
inline Box in_order(const Box& box) {
    return box_between({box.x_min, box.y_min}, {box.x_max, box.y_max});
}

Box hull(const Box& a, const Box& b);
Box box_around(std::span<const Vec2> points);
Box to_box(const Rect& rect);
/// The box round the outer edges of a block of pixels.
Box outer_edges(const Rect& block);
bool contains(const Box& box, Vec2 position);
bool is_whole(const Box& box);

/// The pixels whose centres lie in `box`.
inline Rect pixels_in(const Box& box) {
    return {{ceil_of(box.x_min), floor_of(box.x_max)}, {ceil_of(box.y_min), floor_of(box.y_max)}};
}

/// The least block whose pixel centres surround `box`.
Rect pixels_around(const Box& box);

} // namespace rasterscope
