#pragma once

#include "problem/reader/arguments.hpp"

namespace rasterscope {

// A question about transforms, cut into what it says of each.

enum class Verb : std::uint8_t { translate, scale, rotate, reflect, shear, project };

/// The words round one verb.
struct StepWords {
    Verb verb;
    Stretch name;
    Stretch tokens;
    std::vector<Argument> arguments{};
    Stretch more{};          ///< a later place that gives its numbers
    bool is_sequel = false;  ///< it follows "then" or the like
    bool is_implied = false; ///< by a name such as sx, or by a "then" alone

    bool says(const Tokens& question, std::string_view words) const;
};

/// Whether any word names a transform, and whether one names a reflection, a shear or a projection.
std::optional<bool> names_rare_transform(const Tokens& tokens);

/// In the order in which they are written. Every number that is not taken is an argument of one of them.
std::vector<StepWords> step_words_in(const Tokens& tokens);

/// The words that those were found by.
std::vector<Stretch> transform_words_in(const Tokens& tokens);

} // namespace rasterscope
