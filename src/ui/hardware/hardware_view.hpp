#pragma once

#include "ui/hardware/arithmetic_page.hpp"
#include "ui/hardware/memory_page.hpp"
#include "ui/hardware/scan_page.hpp"
#include "ui/hardware/signal_page.hpp"

namespace rasterscope {

/// The textbook's diagrams of display hardware, at work on the open scene.
class HardwareView {
public:
    void draw(Workspace& workspace, Area area);

    bool animating() const {
        return clocks_[static_cast<std::size_t>(page_)].running ||
               (page_ == HardwarePage::signal && signal_.cycling());
    }
    void advance(double seconds, const Frame& frame);
    void toggle_running();

private:
    void draw_bar(Workspace& workspace, const Area& area);
    SlowClock& clock() { return clocks_[static_cast<std::size_t>(page_)]; }

    HardwarePage page_ = HardwarePage::signal; ///< that was drawn last
    std::uint64_t scenes_started_ = 0;
    std::array<SlowClock, 4> clocks_{SlowClock(1), SlowClock(3), SlowClock(3), SlowClock(0)}; ///< by page
    double refresh_rate_ = 60;
    SignalPage signal_;
    ScanPage scan_;
    MemoryPage memory_;
    ArithmeticPage arithmetic_;
};

} // namespace rasterscope
