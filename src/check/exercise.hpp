#pragma once

#include "problem/description.hpp"

namespace rasterscope {

/// One way to work a problem.
struct Variant {
    const Algorithm* algorithm = nullptr;
    Options options{};
    bool reversed = false; ///< the points are taken in the other order
};

/// The problem that a student was set, with its trace.
struct Exercise {
    /// Throws if the algorithm cannot be checked. The question is traced unless that has been done.
    explicit Exercise(Question set, std::shared_ptr<const Trace> traced = nullptr);

    Question question_as(const Variant& variant) const;

    Question question;
    Variant asked{question.algorithm, question.options};
    std::shared_ptr<const Trace> trace; ///< as it was asked
    Point center{};                     ///< of a circle or an ellipse, whose table counts from there
};

inline const Answers& answers_of(const Algorithm& algorithm) {
    return description_of(algorithm).answers;
}

/// An exercise, worked in one way.
struct Solution {
    const Question& question;
    const Trace& trace;
    Point center;

    const Answers& answers() const { return answers_of(*question.algorithm); }
};

bool can_be_checked(const Algorithm& algorithm);

/// The ways in which other textbooks work the problem, those nearest to the one that was asked for first.
std::vector<Variant> other_conventions(const Variant& asked);

/// What sets `used` apart, in words and with the flag that asks for it.
std::vector<Convention> conventions_between(const Variant& asked, const Variant& used);

} // namespace rasterscope
