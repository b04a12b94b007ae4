#include "check/check.hpp"

#include "check/matching/ledger.hpp"
#include "check/pixel_comparison.hpp"
#include "input/error.hpp"

namespace rasterscope {
namespace {

/// For another convention, it is given the finding for the one that was asked, and is empty as soon as it is
/// seen to fare no better.
using Compare = std::function<std::optional<Finding>(const Solution&, const Finding* as_asked)>;

/// Other conventions are not worth tracing for more.
constexpr std::size_t most_steps_to_vary = 400'000;

/// Compares under the conventions that were asked for, and if that fails under each of the others.
Finding judge(const Exercise& exercise, const Compare& compare) {
    Finding finding = *compare({exercise.question, *exercise.trace, exercise.center}, nullptr);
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
            other = compare({question, trace_of(question), exercise.center}, &as_asked);
        } catch (const Error&) {
            continue; // The answer cannot even be read as that one's.
        }
        // To pass over what is wrong is no way to be right.
        if (!other || other->unchecked.size() > as_asked.unchecked.size())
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

std::optional<Finding> compare_answer(const Answer& answer, const Solution& solution,
                                      const Finding* as_asked) {
    std::optional<std::uint32_t> bar;
    if (as_asked != nullptr)
        bar = as_asked->mismatch->line == 0 ? UINT32_MAX : as_asked->mismatch->span.begin;
    const FactBook book(facts_of(solution.question, solution.trace));
    Ledger ledger(answer, solution, book, bar);
    if (!match_all(ledger))
        return std::nullopt;
    try_rivals(ledger);
    return conclude(ledger);
}

} // namespace

Finding check_answer(const Exercise& exercise, std::string_view text) {
    const Answers::Form form = answers_of(*exercise.asked.algorithm).form;
    const Names& columns = exercise.trace->columns;
    const bool is_in_space = std::count(columns.begin(), columns.end(), "new_z") > 0;
    const Answer answer =
        read_answer(text, {.codes = form == Answers::Form::clipped,
                           .entries = form == Answers::Form::area || is_in_space,
                           .intensities = result_named<Value>(*exercise.trace, "intensity") != nullptr});
    return judge(exercise, [&](const Solution& solution, const Finding* as_asked) {
        return compare_answer(answer, solution, as_asked);
    });
}

Finding check_pixels(const Exercise& exercise, const std::vector<Point>& pixels, const Rect& screen) {
    return judge(exercise, [&](const Solution& solution, const Finding* as_asked) {
        // The boundary of a seed fill was there before, and a program has to draw that too.
        std::vector<Point> given = pixels;
        if (const FrameBuffer* before = solution.trace.backdrop.get())
            std::erase_if(given,
                          [&](Point p) { return before->bounds().contains(p) && before->color(p) == white; });
        const std::vector<Point> expected = lit_on(solution.trace, screen);
        Finding finding = compare_pixels(given, expected, solution);
        finding.diagnosis = as_asked == nullptr ? diagnose(finding, expected, solution) : "";
        return finding;
    });
}

} // namespace rasterscope
