#pragma once

#include "framebuffer/frame_buffer.hpp"
#include "ui/widgets/layout.hpp"

#include <optional>

namespace rasterscope {

/// Each returns whether the user changed the value.
bool choose_depth(Depth& depth, const Look& look, double width = 100);
bool choose_plane(std::optional<int>& plane, const Depth& depth, const Look& look, double width = 118);

/// "4 levels" or "16,777,216 colours".
std::string describe_levels(const Depth& depth);

} // namespace rasterscope
