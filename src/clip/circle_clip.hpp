#pragma once

#include "clip/region.hpp"

namespace rasterscope {

/// Where a circle meets a window's border.
struct CircleCut {
    ExactPoint offset; ///< from the centre
    std::string side;
    double angle; ///< in degrees from the x axis towards the y axis, from 0 up to 360
};

/// The arc from one cut to the next.
struct CirclePiece {
    double from, to; ///< `to` is the greater, and may pass 360
    ExactPoint middle;
    bool inside;
};

struct ClippedCircle {
    Verdict by_box; ///< what the circle's bounding box says of the inside; if not `cut`, that is all
    std::vector<CircleCut> cuts{};
    std::vector<CirclePiece> pieces{};

    /// Whether a piece starts at a cut with the outside on both sides of it.
    bool only_touches_at(std::size_t piece) const {
        return !cuts.empty() && !pieces[piece].inside &&
               !pieces[(piece + pieces.size() - 1) % pieces.size()].inside;
    }
};

/// Circle clipping, to a window of any shape. If the box round the circle does not decide, the circle is cut
/// wherever it meets the border, and the middle point of each arc decides for that arc.
ClippedCircle clip_circle(const Disc& circle, const Region& window);

/// The results are `verdict` and `arcs`. With a `range`, its first angle and its sweep, only that arc is
/// clipped.
Trace trace_circle_clip(const Disc& circle, std::optional<Vec2> range, const Region& window, Keep keep);

} // namespace rasterscope
