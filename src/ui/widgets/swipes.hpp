#pragma once

#include "platform/input.hpp"

#include <imgui.h>

namespace rasterscope {

/// A finger that moves over a panel that can scroll that way scrolls it, and presses nothing.
class Swipes {
public:
    /// Returns whether the event went to scrolling. Call it between frames.
    bool takes(const Event& event);

private:
    ImGuiID panel_ = 0; ///< that is being scrolled
    Vec2 finger_{};
};

/// An invisible button that follows a finger, even in a panel that scrolls.
void drag_area(const char* id, Vec2 size, ImGuiButtonFlags buttons = 0);

} // namespace rasterscope
