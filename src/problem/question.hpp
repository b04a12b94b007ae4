#pragma once

#include "catalog/given.hpp"
#include "scene/subjects.hpp"

namespace rasterscope {

/// A scene whose last shape shows a problem.
struct Staging {
    Scene scene{};
    Subject subject = Subject::drawing;
    std::size_t window = 0;
    bool frame_matters = false; ///< the buffer's edge is part of the problem, as for a seed fill

    Study study() const;
};

/// A problem: an algorithm, its givens and its conventions. read_question and spelling_of turn it from text
/// and into text, and question_of takes it from a scene.
struct Question {
    const Algorithm* algorithm = nullptr;
    Givens givens{};
    Options options{};
    /// In place of the givens, a shape that they cannot state: a polyline, say, or a fill among other shapes.
    std::shared_ptr<const Staging> drawn{};
    /// What a given file that is named "-" holds.
    std::shared_ptr<const std::string> standard_input{};

    bool has(std::string_view given) const { return givens.contains(given); }
    const Numbers& numbers(std::string_view given) const { return givens.at(given).numbers; }
    double number(std::string_view given) const { return numbers(given).front(); }
    std::vector<Vec2> points(std::string_view given) const { return points_of(numbers(given)); }
    Vec2 point(std::string_view given) const { return {numbers(given)[0], numbers(given)[1]}; }
    Box box(std::string_view given) const;
    const std::string& text(std::string_view given) const { return givens.at(given).text; }

    bool operator==(const Question&) const = default;
};

/// The problem that a shape of a scene poses.
Question question_of(const Study& study);

/// The same problem with the points of its line or its polygon in the other order.
Question reversed(Question question);

/// A scene's lines and circles are whole pixels, so decimals may be rounded here. They never are in the
/// trace.
Staging staging_of(const Question& question);
Trace trace_of(const Question& question);

} // namespace rasterscope
