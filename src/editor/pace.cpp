#include "editor/pace.hpp"

#include <algorithm>

namespace rasterscope {

bool Pace::wait_for(Background& work) {
    const double start = seconds_now();
    const bool has_ended = work.wait(std::max(patience.value_or(0) - waited, 0.0));
    waited += seconds_now() - start;
    return has_ended;
}

void Pace::still_waits_for(const Waiting& work) {
    if (!waiting || work.seconds > waiting->seconds)
        waiting = work;
}

} // namespace rasterscope
