#include "editor/problem_draft.hpp"

namespace rasterscope {
namespace {

/// Empty for a shape that words cannot state, or only very many.
std::optional<Question> stated_question(const Editor& editor, std::size_t place, Subject subject) {
    constexpr std::size_t most = 200;
    const Scene& scene = editor.scene();
    const Shape& shape = scene.shapes[place];
    const Polygon* polygon = shape.as<Polygon>();
    if ((polygon != nullptr && polygon->points.size() > most) ||
        (shape.as<Seed>() != nullptr && scene.shapes.size() > 10 * most))
        return std::nullopt;
    const Study study{scene, shape, place, subject, editor.selection.window_in(scene)};
    const Question question =
        editor.posed ? editor.posed->restore(question_of(study), study) : question_of(study);
    return question.drawn ? std::nullopt : std::optional(question);
}

} // namespace

std::optional<Question> selected_question(const Editor& editor) {
    const Scene& scene = editor.scene();
    if (!editor.selection.shape)
        return std::nullopt;
    std::optional<Question> question =
        stated_question(editor, *editor.selection.shape, editor.selection.subject_in(scene));
    // A seed fill's outline is a shape of its own, and a part of the fill's problem.
    if (!question && editor.posed && scene.shapes.back().as<Seed>() != nullptr)
        return stated_question(editor, scene.shapes.size() - 1, Subject::drawing);
    return question;
}

void ProblemDraft::set_text(const std::string& text) {
    if (std::exchange(text_, text) == text)
        return;
    reading.reset();
    refusal.clear();
    completions = completions_for(text);
    try {
        if (!trimmed(text).empty())
            reading = read_question(text);
    } catch (const Ambiguity& ambiguity) {
        refusal = ambiguity.doubt + ", so it could be any of these";
        completions.clear();
        for (const std::string& offer : ambiguity.offers)
            completions.push_back({offer, "", true});
    } catch (const Error& error) {
        refusal = error.what();
    }
}

void ProblemDraft::follow(const Editor& editor) {
    const bool is_edited = std::exchange(revision_, editor.document.revision()) != editor.document.revision();
    if (std::exchange(selection_, editor.selection) == editor.selection && !is_edited)
        return;
    const std::optional<Question> question = selected_question(editor);
    if (std::exchange(shown_, question) == question)
        return;
    const auto typed = typed_.find(editor.id);
    set_text(typed != typed_.end() && typed->second.question == question ? typed->second.text
             : question                                                  ? spelling_of(*question)
                                                                         : "");
}

void ProblemDraft::adopt(const Editor& editor, const std::string& text) {
    shown_ = selected_question(editor);
    if (!text.empty())
        typed_[editor.id] = {shown_, text};
    set_text(text);
}

void ProblemDraft::pose(Editor& editor) {
    if (!reading)
        fail("{}", refusal);
    editor.start_errand("Opening", [this, question = reading->question, text = text_] {
        return [this, text, problem = std::make_shared<const Posed>(question)](Editor& now) {
            now.pose(problem);
            adopt(now, text);
        };
    });
}

} // namespace rasterscope
