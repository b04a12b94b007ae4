#include "check/check.hpp"

#include "check/matching/ledger.hpp"
#include "check/pixel_comparison.hpp"
#include "input/error.hpp"

namespace rasterscope {
namespace {

using Compare = std::function<Finding(const Solution&)>;
/// Whether it is soon seen that a way of working fares no better than the finding for the one that was asked.
using RulesOut = std::function<bool(const Solution&, const Finding&)>;

/// Other conventions are not worth tracing for more.
constexpr std::size_t most_steps_to_vary = 400'000;

/// Compares under the conventions that were asked for, and if that fails under each of the others.
Finding judge(const Exercise& exercise, const Compare& compare, const RulesOut& rules_out = {}) {
    Finding finding = compare({exercise.question, *exercise.trace, exercise.center});
    if (finding.faults == 0)
        return finding;

    finding.verdict = Finding::Verdict::different;
    const Finding as_asked = finding;
    for (const Variant& variant : exercise.trace->size() <= most_steps_to_vary
                                      ? other_conventions(exercise.asked)
                                      : std::vector<Variant>()) {
        std::optional<Finding> other;
        try {
            const Question question = exercise.question_as(variant);
            const Trace trace = trace_of(question);
            if (rules_out && rules_out({question, trace, exercise.center}, as_asked))
                continue;
            other = compare({question, trace, exercise.center});
        } catch (const Error&) {
            continue; // The answer cannot even be read as that one's.
        }
        // To pass over what is wrong is no way to be right.
        if (other->unchecked.size() > as_asked.unchecked.size())
            continue;
        std::vector<Convention> conventions = conventions_between(exercise.asked, variant);
        append(conventions, other->conventions);
        if (other->faults == 0) {
            finding = as_asked;
            finding.verdict = Finding::Verdict::other_convention;
            finding.conventions = conventions;
            finding.checked = other->checked;
            finding.unchecked = other->unchecked;
            finding.is_unfinished = false;
            finding.diagnosis.clear();
            finding.carried.clear();
            finding.also_wrong.clear();
            finding.slips.clear();
            break;
        }
        // A wrong answer is told where it goes wrong under the convention that it follows up to there.
        if (variant.algorithm == exercise.asked.algorithm && other->right_before > finding.right_before + 3 &&
            other->faults < finding.faults) {
            finding = *other;
            finding.verdict = Finding::Verdict::different;
            finding.conventions = conventions;
            finding.mismatch->step.reset();
        }
    }
    return finding;
}

Finding compare_answer(const Answer& answer, const Solution& solution) {
    Ledger ledger(answer, solution);
    for (const auto stage : {match_tables, match_pixel_lists, match_sequence, check_arithmetic, check_verdict,
                             match_quotations, follow_slips})
        stage(ledger);

    return conclude(ledger);
}

} // namespace

Finding check_answer(const Exercise& exercise, std::string_view text) {
    const bool may_have_codes = answers_of(*exercise.asked.algorithm).form == Answers::Form::clipped;
    const Answer answer = read_answer(text, may_have_codes);
    const Compare compare = [&](const Solution& solution) { return compare_answer(answer, solution); };
    constexpr std::size_t opening_bytes = 1000;
    if (text.size() < 8 * opening_bytes)
        return judge(exercise, compare);

    // Of a long answer, the opening rules out most other conventions. Its end may be cut in the midst of a
    // row.
    const Answer opening = read_answer(text.substr(0, opening_bytes), may_have_codes);
    return judge(exercise, compare, [&](const Solution& solution, const Finding& as_asked) {
        const Finding found = compare_answer(opening, solution);
        const bool is_early =
            found.mismatch && !found.is_unfinished && found.mismatch->span.end < opening_bytes * 3 / 4;
        return (is_early && (as_asked.mismatch->line == 0 ||
                             found.mismatch->span.begin <= as_asked.mismatch->span.begin)) ||
               found.unchecked.size() > as_asked.unchecked.size() + 8;
    });
}

Finding check_pixels(const Exercise& exercise, const std::vector<Point>& pixels, const Rect& screen) {
    return judge(exercise, [&](const Solution& solution) {
        // The boundary of a seed fill was there before, and a program has to draw that too.
        std::vector<Point> given = pixels;
        if (const FrameBuffer* before = solution.trace.backdrop.get())
            std::erase_if(given,
                          [&](Point p) { return before->bounds().contains(p) && before->color(p) == white; });
        const std::vector<Point> expected = lit_on(solution.trace, screen);
        Finding finding = compare_pixels(given, expected, solution);
        finding.diagnosis =
            &solution.question == &exercise.question ? diagnose(finding, expected, solution) : "";
        return finding;
    });
}

} // namespace rasterscope
