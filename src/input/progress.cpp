#include "input/progress.hpp"

#include <algorithm>
#include <utility>

namespace rasterscope {
namespace {

thread_local Overseer* in_charge = nullptr;

} // namespace

void Overseer::put_in_charge(Overseer* overseer) {
    in_charge = overseer;
}

void checkpoint() {
    if (in_charge != nullptr)
        in_charge->at_checkpoint(in_charge->fraction_);
}

Progress::Progress(std::size_t parts) {
    if (in_charge != nullptr)
        outer_ = std::exchange(in_charge->innermost_, this);
    reached_ = outer_ != nullptr ? outer_->reached_ : 0;
    share_ = (outer_ != nullptr ? outer_->share_ : 1) / static_cast<double>(std::max<std::size_t>(parts, 1));
}

Progress::~Progress() {
    if (in_charge != nullptr)
        in_charge->innermost_ = outer_;
}

void Progress::advance(std::size_t parts) {
    if (in_charge == nullptr)
        return;
    reached_ += share_ * static_cast<double>(parts);
    in_charge->fraction_ = std::clamp(reached_, in_charge->fraction_, 1.0);
    checkpoint();
}

} // namespace rasterscope
