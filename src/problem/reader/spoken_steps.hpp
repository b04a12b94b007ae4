#pragma once

#include "problem/reader/step_words.hpp"

namespace rasterscope {

/// What some words ask for, as the steps of a chain. `figure` is the points, whose centre may be meant.
/// Throws if something is missing, or if an argument has no use.
std::vector<std::string> steps_of(const StepWords& words, const Tokens& tokens,
                                  const std::vector<Numbers>& figure, std::vector<std::string>& notes);

} // namespace rasterscope
