#pragma once

#include "trace/trace.hpp"

namespace rasterscope {

/// Where a cell of one order is in a quadrant of the next, whose side is 2·`half`. The quadrants are taken
/// up, across and down, and the first and the last are mirrored in their diagonals so that all four join.
inline Point in_quadrant(Point cell, Coord quadrant, Coord half) {
    const std::array<Point, 4> places{{{cell.y, cell.x},
                                       {cell.x, cell.y + half},
                                       {cell.x + half, cell.y + half},
                                       {2 * half - 1 - cell.y, half - 1 - cell.x}}};
    return places.at(quadrant);
}

/// The cell that Hilbert's curve visits after `d` moves, in a square of side 2ⁿ. It runs from (0, 0) to
/// (2ⁿ − 1, 0). Each digit of d in base 4, from the last, picks the quadrant at one order.
inline Point hilbert_cell(Coord d, Coord order) {
    Point cell{};
    for (Coord half = 1; half < Coord{1} << order; half *= 2, d /= 4)
        cell = in_quadrant(cell, d % 4, half);
    return cell;
}

/// Where the cells are in the picture.
struct CellGrid {
    Vec2 corner{};
    double pitch = 1;

    Vec2 operator()(Point cell) const { return corner + pitch * to_vec2(cell); }
};

std::vector<Vec2> hilbert_path(Coord order, const CellGrid& grid);

/// The result is `points`, which are the cells.
Trace trace_hilbert_curve(Coord order, const CellGrid& grid);

} // namespace rasterscope
