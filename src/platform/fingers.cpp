#include "platform/fingers.hpp"

#include <glm/geometric.hpp>

namespace rasterscope {
namespace {

constexpr double longest_tap_seconds = 0.7;
constexpr double double_tap_seconds = 0.3;

} // namespace

void Fingers::touch(int finger, Vec2 at, double seconds, double reach) {
    places_[finger] = at;
    const bool is_second_tap = state_ == State::resting && seconds - touched_at_ < double_tap_seconds &&
                               glm::distance(at, last_place_) <= reach;
    if (places_.size() == 1) {
        state_ = State::resting;
        touched_at_ = seconds;
        last_place_ = is_second_tap ? last_place_ : at;
        return events_.push(MouseMoved{last_place_});
    }
    take_drag_back();
    state_ = State::pinching;
}

void Fingers::move(int finger, Vec2 to, double slack) {
    const auto place = places_.find(finger);
    if (place == places_.end() || (state_ == State::resting && glm::distance(place->second, to) <= slack))
        return;
    if (state_ == State::resting) {
        state_ = State::dragging;
        events_.push(ButtonChanged{0, true, {}, to - place->second});
    }
    if (state_ == State::dragging)
        events_.push(MouseMoved{to});
    if (places_.size() < 2) {
        place->second = to;
        return;
    }
    const auto [middle_before, spread_before] = middle_and_spread();
    place->second = to;
    const auto [middle, spread] = middle_and_spread();
    events_.push(Pinched{middle, middle - middle_before, spread / spread_before});
}

void Fingers::lift(int finger, double seconds) {
    if (places_.erase(finger) == 0 || state_ == State::pinching)
        return;
    const int button = state_ == State::resting && seconds - touched_at_ > longest_tap_seconds ? 1 : 0;
    if (state_ == State::resting)
        events_.push(ButtonChanged{button, true, {}});
    events_.push(ButtonChanged{button, false, {}});
    events_.push(MouseLeft{});
}

void Fingers::cancel(int finger) {
    if (places_.erase(finger) > 0)
        take_drag_back();
}

void Fingers::take_drag_back() {
    if (state_ == State::dragging) {
        events_.push(DragCancelled{});
        events_.push(ButtonChanged{0, false, {}});
    }
    events_.push(MouseLeft{});
}

std::pair<Vec2, double> Fingers::middle_and_spread() const {
    const Vec2 first = places_.begin()->second;
    const Vec2 second = std::next(places_.begin())->second;
    return {(first + second) / 2.0, std::max(glm::distance(first, second), 1.0)};
}

} // namespace rasterscope
