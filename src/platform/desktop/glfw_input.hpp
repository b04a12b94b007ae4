#pragma once

#include "platform/event_queue.hpp"

struct GLFWwindow;

namespace rasterscope {

/// Takes over the window's callbacks and its user pointer.
void listen_to(GLFWwindow* window, EventQueue& events);

} // namespace rasterscope
