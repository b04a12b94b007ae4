#pragma once

#include "platform/event_queue.hpp"

#include <map>

namespace rasterscope {

/// Turns touches into the program's events. One finger is the mouse: a tap clicks, a move drags, and a finger
/// that rests points, which shows the tooltip, and ends as a right click. Two fingers pinch.
///
/// A finger presses nothing until it moves or lifts, so the first of two does no harm.
class Fingers {
public:
    explicit Fingers(EventQueue& events) : events_(events) {}

    /// Soon after a tap, and within `reach` of it, a finger comes down on the very same place.
    void touch(int finger, Vec2 at, double seconds, double reach);
    /// Within `slack` of where it came down, a finger has not moved.
    void move(int finger, Vec2 to, double slack);
    void lift(int finger, double seconds);
    /// The system has taken the touch for itself.
    void cancel(int finger);

private:
    enum class State : std::uint8_t { resting, dragging, pinching };

    void take_drag_back();
    /// Of the first two fingers.
    std::pair<Vec2, double> middle_and_spread() const;

    EventQueue& events_;
    std::map<int, Vec2> places_;
    State state_ = State::resting;
    double touched_at_ = -1;
    Vec2 last_place_{};
};

} // namespace rasterscope
