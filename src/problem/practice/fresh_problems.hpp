#pragma once

#include "problem/practice/cases.hpp"

#include <set>

namespace rasterscope {

/// A problem that is small enough to work by hand.
struct FreshProblem {
    Question question;
    std::string wording;   ///< as it is set; it reads back as the question
    std::string_view kind; ///< the name of its case
};

/// An endless supply. Each algorithm's problems take the cases of its family in turn.
class FreshProblems {
public:
    explicit FreshProblems(std::uint64_t seed) : lots_(seed) {}

    /// It is one that has not come before, for as long as there are any.
    FreshProblem next(const Algorithm& algorithm);

private:
    std::optional<FreshProblem> drawn(const Algorithm& algorithm, const ExamCase& kind, bool may_repeat);

    Lots lots_;
    std::map<std::string_view, std::size_t> turns_; ///< by id
    std::set<std::string> used_;
};

} // namespace rasterscope
