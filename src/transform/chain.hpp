#pragma once

#include "transform/compound.hpp"

namespace rasterscope {

/// One step of a chain of transforms.
struct ChainStep {
    std::string text; ///< in its one spelling
    Elementaries factors;
    std::vector<Vec3> anchors{}; ///< a pivot; or two points of an axis, or of a mirror in the plane
};
using TransformChain = std::vector<ChainStep>;

/// Reads steps with semicolons or line ends between them, such as "rotate 45 about 2,1; reflect y=x".
/// docs/transforms.md has the forms. Throws an Error that quotes the step and names what is wrong with it.
TransformChain parse_chain(std::string_view text, int dimensions);

std::string chain_text(const TransformChain& chain);

/// "2,1", or "2,1,0".
std::string point_text(const Vec3& point, int dimensions);

} // namespace rasterscope
