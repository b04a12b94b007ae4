#pragma once

#include "geometry/shapes.hpp"
#include "lab/screen.hpp"

namespace rasterscope {

/// Part of an ellipse. Angles are in degrees, counterclockwise on the screen from three o'clock.
struct ArcSweep {
    Ellipse ellipse;
    Vec2 angles{0, 360};
};

/// What graphics.h draws with, and its shapes, each by one of the project's algorithms.
struct Pen {
    void line(Screen& screen, const Line& line) const;
    void lines(Screen& screen, const Polyline& polyline) const;
    /// The line's pattern does not apply to curves, but its thickness does.
    void curve(Screen& screen, const ArcSweep& sweep) const;

    void bar(Screen& screen, const Rect& area) const;
    // These are outlined too.
    void polygon(Screen& screen, const std::vector<Point>& vertices) const;
    void sector(Screen& screen, const ArcSweep& sweep, bool with_radii) const;

    /// Fills all that can be reached without crossing `border`, whatever colours it has.
    void flood(Screen& screen, Point seed, int border) const;

    int color = 15;
    std::uint16_t dashes = 0xffff; ///< the first pixel is the lowest bit
    bool thick = false;
    bool exclusive_or = false; ///< for lines only
    int fill_color = 15;
    FillPattern fill_pattern{255, 255, 255, 255, 255, 255, 255, 255};
};

} // namespace rasterscope
