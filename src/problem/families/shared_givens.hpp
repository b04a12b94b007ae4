#pragma once

#include "catalog/given_makers.hpp"
#include "problem/description.hpp"

namespace rasterscope {

// The givens that several families have.

/// Takes a roundabout given of two numbers out of the question.
std::optional<Vec2> take_pair(Question& question, std::string_view name);
std::optional<double> take_number(Question& question, std::string_view name);
/// A roundabout given for the pixel whose step alone is asked for, and what takes it out again.
Given asked_given();
void note_asked(Question& question, std::vector<std::string>& notes);
/// A rectangle that is given by two corners gets the other two.
void square_off(Question& question, const Says& says, std::vector<std::string>& notes);

Given vertices_given(Check check = nullptr);
Given centre_given(Check check = nullptr);
Given radius_given(Check check);
Given arc_given();

/// `letter` is the one in xwmin or xvmin.
Given rectangle_given(std::string_view name, std::string_view title, char letter, Phrases nouns);
/// `givens`, and then a clipper's window as a rectangle, a polygon or a circle. `subject` is what is clipped:
/// the window is never called that alone.
std::vector<Given> with_window(std::vector<Given> givens, std::string_view subject = {});
WindowShape window_of(const Question& question);
/// `givens`, and those that state the window.
Givens with_window(Givens givens, const ClipWindow& window);

/// A scene of one white shape in one plane.
Staging staging_for(Geometry geometry, Subject subject = Subject::drawing);
/// The same, with the question's window.
Staging clip_staging_for(Geometry geometry, const Question& question);

/// Where a polygon's fill is not the subject, it is dim and has an outline that reaches every vertex.
Staging with_outline(Staging staging);

/// A dot, a line or a polygon, by the number of points. The first two are rounded to pixels.
Geometry geometry_through(const std::vector<Vec2>& points);
/// The reverse, as the given "points". Empty for any other shape.
std::optional<Givens> points_in(const Study& study, const Shape& shape);

/// A circle or an arc, rounded to pixels, and the reverse.
Geometry circle_of(const Question& question);
std::optional<Givens> circle_in(const Study& study, const Shape& shape);

} // namespace rasterscope
