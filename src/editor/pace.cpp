#include "editor/pace.hpp"

#include <algorithm>

namespace rasterscope {

std::string Pace::Waiting::text() const {
    // Parts count alike though the last may be the longest, so nothing unfinished is called 100%.
    const std::string done = fraction > 0 ? fmt::format(" {:.0f}%", std::min(100 * fraction, 99.0)) : "";
    return fmt::format("{}…{}{}{}", what, done, next.empty() ? "" : "  Next: ", next);
}

bool Pace::wait_for(Background& work) {
    const double start = seconds_now();
    const bool has_ended = work.wait(std::max(patience.value_or(0) - waited, 0.0));
    waited += seconds_now() - start;
    return has_ended;
}

void Pace::still_waits_for(const Waiting& work) {
    const auto rank = [](const Waiting& one) {
        return std::pair(one.is_errand && one.is_long(), one.seconds);
    };
    if (!waiting || rank(work) > rank(*waiting))
        waiting = work;
}

} // namespace rasterscope
