#pragma once

#include "problem/reader/step_words.hpp"
#include "transform/space.hpp"

namespace rasterscope {

/// The points that a question transforms.
struct SpokenFigure {
    std::vector<Numbers> points;
    Matrix4 so_far{1}; ///< what the steps that have been read do to them

    int dimensions() const { return static_cast<int>(points.front().size()); }
    /// The mean of some points, where those steps leave them.
    Vec3 centre_now(const std::vector<Numbers>& some) const;
};

/// The arguments of one step, from which its verb takes those that it has a use for.
class StepArguments {
public:
    StepArguments(const StepWords& step, const Tokens& question, const SpokenFigure& points,
                  std::vector<std::string>& all_notes)
        : words(step), tokens(question), figure(points), notes(all_notes), rest(step.arguments) {}

    std::string noun() const;
    bool says(std::string_view keys) const { return words.says(tokens, keys); }
    bool is_in_degrees(const Argument& number) const;
    std::string text(const Vec3& point) const;
    [[noreturn]] void fail_unused(const Argument& argument) const;

    std::vector<Argument> take(Argument::Kind kind);
    /// Takes the words for one axis, and returns which way they point along it, or 0 if there are none.
    double take_axis(int axis);
    Vec3 point_of(const Argument& argument);
    /// The different ones, of which there may be `most`.
    std::vector<Vec3> take_points(Argument::Kind kind, std::size_t most);
    /// Numbers and axes go together in their order, whichever come first. "x = 2" is one of each. With no
    /// axis, the result has −1 for it.
    std::vector<std::pair<int, double>> take_by_axis();
    /// A number for each axis, which is `usual` for those that are not named. One alone is for all if it
    /// `spreads`.
    std::optional<Vec3> take_vector(double usual, bool spreads);

    const StepWords& words;
    const Tokens& tokens;
    const SpokenFigure& figure;
    std::vector<std::string>& notes;
    std::vector<Argument> rest;
    const int dimensions = figure.dimensions();
};

/// The axis and the value of an equation such as z = 10.
std::optional<std::pair<int, double>> level_of(const Argument& equation);

} // namespace rasterscope
