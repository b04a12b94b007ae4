#pragma once

#include "ui/canvas/canvas.hpp"
#include "ui/hardware/lookup_panel.hpp"
#include "ui/hardware/planes_panel.hpp"
#include "ui/hardware/slow_clock.hpp"

namespace rasterscope {

/// The bit planes, the screen, the look-up table, and one pixel's way from the first to the second.
class SignalPage {
public:
    void draw(Workspace& workspace, const SlowClock& clock, Area area);

    bool cycling() const { return lookup_.cycling; }
    void advance(double seconds, const Depth& depth) { lookup_.advance(seconds, depth); }
    /// For a new scene.
    void reset();

private:
    std::size_t page_ = 0; ///< in a compact window
    Canvas screen_;
    PlanesPanel planes_;
    LookupPanel lookup_;
};

} // namespace rasterscope
