#include "ui/shell/narration.hpp"

#include "ui/steps/step_words.hpp"

namespace rasterscope {

std::string narration_of(const Workspace& workspace) {
    const Editor& editor = workspace.editor;
    const Stepper& stepper = workspace.stepper;
    std::vector<std::string> lines{fmt::format("{}, in the {} view.", editor.name(),
                                               view_names()[static_cast<std::size_t>(workspace.view)])};
    if (editor.scene().lesson)
        lines.push_back(editor.scene().lesson->text);
    for (const Run& run : workspace.view == View::draw ? std::span(stepper.runs()) : std::span<const Run>()) {
        if (run.trace() != nullptr)
            lines.push_back(caption_for(workspace, run));
        lines.push_back(
            (stepper.position() ? fmt::format("Step {} of {}. ", *stepper.position(), stepper.size()) : "") +
            sentence_for(workspace, run));
    }
    if (workspace.study_mode() == StudyMode::answer)
        lines.push_back(join(workspace.answer.sentences, " "));
    if (editor.pace.waiting && editor.pace.waiting->is_long())
        lines.push_back(fmt::format("{}… Esc cancels.", editor.pace.waiting->what));
    else if (editor.pace.stopped)
        lines.push_back(editor.pace.stopped->text());
    if (!editor.notice.is_error)
        lines.push_back(editor.notice.text);
    std::erase(lines, "");
    return join(lines, "\n");
}

} // namespace rasterscope
