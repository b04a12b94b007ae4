#include "editor/answer_sheet.hpp"

#include "check/check.hpp"

namespace rasterscope {

void AnswerSheet::follow(const Editor& editor, const Run& run) {
    const Owner owner{editor.id, editor.renumberings, editor.selection.shape,
                      editor.selection.subject_in(editor.scene())};
    if (const std::optional<Owner> before = std::exchange(owner_, owner); before && before != owner)
        others_[*before] = std::exchange(text, others_[owner]);
    if (text == checked_text_ && checked_trace_.lock() == run.shared_trace())
        return;
    const bool is_keystroke = checked_trace_.lock() == run.shared_trace() &&
                              std::abs(std::ssize(text) - std::ssize(checked_text_)) <= 3 &&
                              (text.starts_with(checked_text_) || checked_text_.starts_with(text));
    checked_text_ = text;
    checked_trace_ = run.shared_trace();
    check(run, text);

    // The 1 of 14 is no slip, and to say what it should be would give the 14 away.
    const std::size_t whole = text.find_last_not_of("0123456789./-") + 1;
    if (is_keystroke && whole < text.size() &&
        (!finding || (finding->mismatch && !finding->is_unfinished && finding->mismatch->span.end > whole))) {
        check(run, std::string_view(text).substr(0, whole));
        if (finding)
            sentences.emplace_back("The last number is checked when you go on from it.");
        else
            sentences.clear();
    }
}

void AnswerSheet::check(const Run& run, std::string_view typed) {
    finding.reset();
    sentences.clear();
    marks.clear();
    is_revealed = false;
    try {
        if (run.trace() != nullptr && !trimmed(typed).empty()) {
            finding = check_answer(Exercise(*run.question, run.shared_trace()), typed);
            describe(run, without_next_row(*finding));
        }
    } catch (const Error& error) {
        sentences = {fmt::format("Nothing is checked yet: {}.", error.what())};
    }
}

void AnswerSheet::describe(const Run& run, const Finding& shown) {
    sentences = sentences_of(shown, {run.question->algorithm, run.question->options});
    marks = marks_of(shown);
}

void AnswerSheet::reveal(const Run& run) {
    is_revealed = true;
    describe(run, *finding);
}

std::optional<std::size_t> AnswerSheet::steps_to_show(const Trace& trace) const {
    if (finding && finding->verdict != Finding::Verdict::different)
        return std::nullopt;
    const std::optional<std::size_t> step =
        finding && finding->mismatch ? finding->mismatch->step : std::nullopt;
    // Where a decision value picks the next pixel, the step with the reason is one that the answer has.
    return !step || !trace.draws ? 0 : *step + (step_with_reason(trace, 0) ? 0 : 1);
}

} // namespace rasterscope
