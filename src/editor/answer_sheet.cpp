#include "editor/answer_sheet.hpp"

#include "check/check.hpp"

namespace rasterscope {

void AnswerSheet::follow(const Editor& editor, const Run& run) {
    const Owner owner{editor.id, editor.renumberings, editor.selection.shape,
                      editor.selection.subject_in(editor.scene())};
    if (const std::optional<Owner> before = std::exchange(owner_, owner); before && before != owner)
        others_[*before] = std::exchange(text, others_[owner]);
    const bool is_same_run = checked_trace_.lock() == run.shared_trace();
    if (!checked_text_ || text != *checked_text_ || !is_same_run) {
        is_keystroke_ = is_same_run && checked_text_ &&
                        std::abs(std::ssize(text) - std::ssize(*checked_text_)) <= 3 &&
                        (text.starts_with(*checked_text_) || checked_text_->starts_with(text));
        checked_text_ = std::make_shared<const std::string>(text);
        checked_trace_ = run.shared_trace();
        ++edition_;
    }
    std::optional<Checked> checked =
        job_.follow(editor, edition_,
                    [question = run.question, trace = run.shared_trace(), typed = checked_text_,
                     is_keystroke = is_keystroke_] {
                        return trace ? check_as_typed(*question, trace, *typed, is_keystroke) : Checked();
                    });
    if (!job_.has_done(edition_) && !is_same_run)
        checked = Checked();
    else if (!checked || !job_.has_done(edition_))
        return;
    finding = std::move(checked->finding);
    sentences.clear();
    marks.clear();
    is_revealed = false;
    if (finding)
        describe(run, without_next_row(*finding));
    if (!checked->remark.empty())
        sentences.push_back(checked->remark);
}

AnswerSheet::Checked AnswerSheet::check(const Question& question, const std::shared_ptr<const Trace>& trace,
                                        std::string_view typed) {
    try {
        return trimmed(typed).empty() ? Checked() : Checked{check_answer(Exercise(question, trace), typed)};
    } catch (const Error& error) {
        return {.remark = fmt::format("Nothing is checked yet: {}.", error.what())};
    }
}

AnswerSheet::Checked AnswerSheet::check_as_typed(const Question& question,
                                                 const std::shared_ptr<const Trace>& trace,
                                                 std::string_view typed, bool is_keystroke) {
    Checked checked = check(question, trace, typed);
    const std::optional<Finding>& found = checked.finding;

    // The 1 of 14 is no slip, and to say what it should be would give the 14 away.
    const std::size_t whole = typed.find_last_not_of("0123456789./-") + 1;
    if (is_keystroke && whole < typed.size() &&
        (!found || (found->mismatch && !found->is_unfinished && found->mismatch->span.end > whole))) {
        checked = check(question, trace, typed.substr(0, whole));
        checked.remark = checked.finding ? "The last number is checked when you go on from it." : "";
    }
    return checked;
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
