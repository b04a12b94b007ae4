#pragma once

#include "hardware/memory.hpp"
#include "hardware/random_scan.hpp"
#include "scene/render.hpp"

namespace rasterscope {

// A scene, as work for the display hardware.

/// The pixel at an address, and the address of a pixel. The beam starts at the top left.
Point pixel_at_address(Coord address, const Frame& frame);
Coord address_of(Point pixel, const Frame& frame);

struct WriteLog {
    FrameBuffer cleared{}; ///< the buffer before the first of them
    std::vector<WriteRun> runs{};
    bool complete = true; ///< false if there were too many to keep, and these are the first
};

/// Every write that drawing the scene makes to its buffer, in order. Clearing is not counted.
WriteLog writes_of(const Scene& scene);

/// The scene's lines and outlines, clipped, with curves as short lines and all text in a stroke font.
DisplayList display_list_of(const Scene& scene);

} // namespace rasterscope
