#pragma once

#include "editor/stepper.hpp"

namespace rasterscope {

/// Plays what a step moves, when that step is reached from the one before.
class StepMotion {
public:
    /// The marks at the time `now`, in seconds, while there is a motion under way.
    const Marks* follow(const Stepper& stepper, const Show& show, double now);
    bool is_under_way() const { return start_.has_value(); }

private:
    std::optional<std::pair<std::uint64_t, std::size_t>> seen_; ///< the topic and the position
    std::optional<double> start_;
    Marks marks_;
};

} // namespace rasterscope
