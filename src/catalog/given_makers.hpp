#pragma once

#include "catalog/given.hpp"

namespace rasterscope {

// The kinds of given that descriptions are made of.

using Check = decltype(Given::check);

/// The points must be pixels.
void check_whole(GivenValue& value);

/// One point, whose coordinates may also be given as x and y.
Given point_given(std::string_view name, std::string_view title, Wording wording, Check check = nullptr);
/// Points whose coordinates may also be given as x1, y1, x2 and so on.
Given points_given(std::string_view title, Interval count, Wording wording, Check check = nullptr);
Given with_default(Given given, std::string_view usual);

Given roundabout(Given given);
/// Where a text, a picture or a solid stands.
Given anchor_given();

// These take any fraction.

/// As points_given, for points that are worked exactly.
Given exact_points_given(std::string_view title, Interval count, Phrases hints);
Given space_points_given(std::string_view name, std::string_view title, Interval count, Wording wording);
/// Three numbers that are not all 0. `letters` are what formulas call it.
Given direction_given(std::string_view name, std::string_view title, Phrases nouns, Phrases letters);
Given list_given(std::string_view name, std::string_view title, std::string_view form, Coord most,
                 Wording wording);
Given number_given(std::string_view name, std::string_view title, Wording wording, Check check = nullptr,
                   std::optional<Knob> knob = {});

/// One of some words, of which the first is the default. `check` is check_choice with the same words.
Given choice_given(std::string_view name, std::string_view title, std::string_view form, Check check);
void check_choice(GivenValue& value, std::string_view form);

/// The angles by which something in space is turned towards the viewer. Dragging it changes them.
Given turn_given(std::string_view usual);

/// Takes a roundabout given out of the others.
std::optional<Numbers> take_numbers(Givens& givens, std::string_view name);

} // namespace rasterscope
