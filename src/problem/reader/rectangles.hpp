#pragma once

#include "catalog/given.hpp"

namespace rasterscope {

/// All that a question says of a rectangle.
struct RectangleFacts {
    std::map<int, double> named{}; ///< by RectanglePlace
    Numbers listed{};              ///< those that have no name
    bool are_pairs = false;        ///< the listed ones were written as points
};

/// Puts the rectangle in the question, or the polygon that can take its place. Throws if the facts are too
/// few, or disagree.
void put_rectangle(const Given& given, RectangleFacts facts, Question& question,
                   std::vector<std::string>& notes);

} // namespace rasterscope
