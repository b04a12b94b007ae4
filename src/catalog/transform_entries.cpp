#include "catalog/entries.hpp"

namespace rasterscope {

std::vector<Algorithm> transform_entries() {
    return {
        {"transform",
         "Transform",
         "Translates, scales, rotates, reflects and shears points by 3x3 matrices",
         Family::transform,
         {}},
        {"window-viewport",
         "Window to viewport",
         "Maps what is in a window onto a viewport",
         Family::viewport,
         {"clipping"}},
        {"wireframe", "Wireframe", "Turns a solid by 4x4 matrices, and projects it", Family::wireframe, {}},
    };
}

} // namespace rasterscope
