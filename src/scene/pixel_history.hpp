#pragma once

#include "framebuffer/depth.hpp"
#include "scene/render.hpp"

namespace rasterscope {

struct PixelWrite {
    std::size_t shape;
    Stored value; ///< what the shape left there

    bool operator==(const PixelWrite&) const = default;
};

/// The shapes that wrote a pixel of the buffer, in order.
std::vector<PixelWrite> pixel_history(const Scene& scene, Point pixel);

/// How many steps of a shape's trace are done when it has made its last write to `pixel`. An outline is not
/// in the trace, so for its pixels that is all of them.
std::size_t steps_until_written(const Shape& shape, const Trace& trace, Point pixel);

} // namespace rasterscope
