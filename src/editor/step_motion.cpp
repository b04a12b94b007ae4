#include "editor/step_motion.hpp"

namespace rasterscope {

const Marks* StepMotion::follow(const Stepper& stepper, const Show& show, double now) {
    constexpr double longest = 0.5;
    const std::pair place(stepper.topics_started(), stepper.position().value_or(0));
    if (seen_ != place)
        start_ = seen_ == std::pair(place.first, place.second - 1) ? std::optional(now) : std::nullopt;
    seen_ = place;
    const Explanation* why = start_ && stepper.trace() != nullptr
                                 ? stepper.runs().front().explanation(stepper.position(), show)
                                 : nullptr;
    const double part = (now - start_.value_or(now)) *
                        std::max(1 / longest, stepper.playing() ? stepper.steps_per_second : 0);
    if (why == nullptr || !why->motion || part >= 1) {
        start_.reset();
        return nullptr;
    }
    marks_ = why->motion(part * part * (3 - 2 * part));
    return &marks_;
}

} // namespace rasterscope
