#pragma once

#include "scene/scene.hpp"

namespace rasterscope {

/// A scene as text that a link can hold. Each throws if it is past a link's limits, or is damaged.
std::string packed_scene(const Scene& scene);
Scene unpacked_scene(std::string_view packed);

} // namespace rasterscope
