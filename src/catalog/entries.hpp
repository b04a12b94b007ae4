#pragma once

#include "catalog/algorithm.hpp"

#include <vector>

namespace rasterscope {

// The catalog's entries, in the order in which they are listed.

std::vector<Algorithm> line_entries();
std::vector<Algorithm> curve_entries();
std::vector<Algorithm> polygon_entries();
std::vector<Algorithm> seed_entries();
std::vector<Algorithm> clip_entries();
std::vector<Algorithm> transform_entries();
std::vector<Algorithm> glyph_entries();
void add_recipe_entries(std::vector<Algorithm>& entries);

} // namespace rasterscope
