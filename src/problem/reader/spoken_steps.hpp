#pragma once

#include "problem/reader/step_arguments.hpp"

namespace rasterscope {

/// What some words ask for, as the steps of a chain. Throws if something is missing, or if an argument has no
/// use.
std::vector<std::string> steps_of(const StepWords& words, const Tokens& tokens, const SpokenFigure& figure,
                                  std::vector<std::string>& notes);

/// The part of that for a projection.
std::vector<std::string> projection_steps(StepArguments& step);

} // namespace rasterscope
