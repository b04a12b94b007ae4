#pragma once

#include "problem/description.hpp"

namespace rasterscope {

// The families' descriptions, in the order in which their examples are offered.

std::vector<Description> line_families();
std::vector<Description> curve_families();
std::vector<Description> polygon_families();
std::vector<Description> area_families();
std::vector<Description> clip_families();
std::vector<Description> transform_families();
std::vector<Description> text_families();
/// One for each recipe that is a family of its own.
std::vector<Description> recipe_families();

/// The scene of a question whose algorithm has a recipe, and the recipe's cases.
Staging stage_construction(const Question& question);
ExamCases cases_of(const Recipe& recipe);

} // namespace rasterscope
