#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// What is being read in the window, for a screen reader: a line each for the lesson, the algorithm, the
/// step, what is found in an answer, and the last notice.
std::string narration_of(const Workspace& workspace);

} // namespace rasterscope
