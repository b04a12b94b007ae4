#pragma once

#include "hardware/random_scan.hpp"
#include "ui/hardware/slow_clock.hpp"
#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// A raster beam with its retraces, beside a random-scan beam that draws the same scene.
class ScanPage {
public:
    void draw(Workspace& workspace, const SlowClock& clock, double refresh_rate, Area area);

private:
    void draw_raster(Workspace& workspace, const SlowClock& clock, double refresh_rate, const Area& area);
    void draw_random(const Workspace& workspace, const SlowClock& clock, const Area& area);

    Picture picture_;
    Display display_;
    DisplayList list_;
    Job<std::uint64_t, DisplayList> listing_{"Listing the strokes"};
};

} // namespace rasterscope
