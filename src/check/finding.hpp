#pragma once

#include "check/exercise.hpp"
#include "check/reading/text_span.hpp"

namespace rasterscope {

/// The first place at which an answer is wrong.
struct Mismatch {
    std::size_t row = 0;  ///< of the answer's table or list, from 1; 0 if it is in none
    std::size_t line = 0; ///< of its text; 0 if the row is missing
    std::string column{};
    std::string given{};               ///< empty if there is nothing
    std::string expected{};            ///< empty if there should be nothing
    std::string rule{};                ///< the sentence that gives the expected value
    std::string arithmetic{};          ///< and the sum that does
    std::optional<std::size_t> step{}; ///< of the trace, from 0, that has that sentence
    std::optional<Vec2> given_at{};
    std::optional<Vec2> expected_at{};
    TextSpan span{};
};

/// A number that was neither compared nor a label.
struct Unchecked {
    std::size_t line = 0;
    std::string text{}; ///< with the equation that it is in
    TextSpan span{};
};

/// A wrong value in an answer's text.
struct SlipMark {
    TextSpan span{};
    bool is_carried = false;
};

/// How an answer stands to a trace.
struct Finding {
    enum class Verdict : std::uint8_t { right, other_convention, different };

    /// For Verdict::other_convention, the difference under the conventions that were asked for.
    std::optional<Mismatch> mismatch{};
    Verdict verdict = Verdict::right;
    std::vector<Convention> conventions{}; ///< that it follows, in its values or only in its layout
    std::string compared{};                ///< "39 numbers"
    std::size_t checked = 0;               ///< how many numbers were compared
    std::vector<Unchecked> unchecked{};
    bool is_unfinished = false; ///< it is right as far as it goes, and the mismatch is what comes next
    std::vector<std::size_t> carried{};    ///< the lines that only carry an earlier slip forward
    std::vector<std::size_t> also_wrong{}; ///< the lines with a fresh slip, after the first
    std::vector<SlipMark> slips{};
    std::vector<Point> missing{};
    std::vector<Point> extra{};
    std::string diagnosis{}; ///< the usual cause of those missing and extra pixels, if they have one

    // By these, the ways of working are ranked.
    std::size_t right_before = 0; ///< how many numbers are, before the first that is wrong
    std::size_t faults = 0;
};

/// The same without what an unfinished answer should say next, which its student may not want to be told.
Finding without_next_row(Finding finding);

/// The verdict and what follows from it, a sentence each.
std::vector<std::string> sentences_of(const Finding& finding, const Variant& asked);

/// "right", "other-convention" or "different".
std::string_view name_of(Finding::Verdict verdict);

/// What to point out on the picture.
Marks marks_of(const Finding& finding);

} // namespace rasterscope
