#include "ui/steps/step_words.hpp"

#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

/// The results of a polygon with thousands of vertices are for the command line.
std::string within_reason(const std::string& text) {
    constexpr std::size_t most = 3000;
    return text.size() <= most ? text : text.substr(0, text.rfind(' ', most)) + " …";
}

} // namespace

std::string sentence_for(const Workspace& workspace, const Run& run) {
    const Show show = workspace.show();
    if (run.state == Run::State::pending)
        return "Tracing…";
    if (run.trace() == nullptr)
        return fmt::format("This cannot be stepped: {}.", run.refusal);
    if (workspace.study_mode() == StudyMode::practice)
        return workspace.practice.prompt();
    if (workspace.study_mode() == StudyMode::answer)
        return "Type or paste your own answer, and it is checked as you go.";
    if (const Explanation* why = run.explanation(workspace.stepper.position(), show))
        return within_reason(why->sentence);
    if (run.size() == 0)
        return fmt::format("There are no steps: {}.",
                           run.trace()->backdrop ? run.trace()->setup(show) : "nothing is lit");
    if (workspace.stepper.position())
        return "Nothing has been done yet. Step forward to begin.";
    // What lights pixels has its result in the picture.
    if (run.trace()->draws && !run.method.algorithm->reads("keep"))
        return within_reason(fmt::format("{} That is step 1 of {}.", run.first_explanation(show)->sentence,
                                         with_commas(static_cast<Coord>(run.size()))));
    // On a projector the first result is all that there is room for.
    const std::span<const Result> results = run.trace()->results;
    return within_reason(join(workspace.presenting && results.size() > 1 ? results.first(1) : results,
                              "   ·   ", [&](const Result& result) { return describe(result, show); }));
}

std::string hint_for(const Workspace& workspace) {
    return workspace.editor.selection.window
               ? "Select a shape to step through its clipping by this window."
               : "Type a question above, or select a shape, to step through its algorithm.";
}

std::string caption_for(const Workspace& workspace, const Run& run) {
    const bool upside_down = workspace.stepper.subject() == Subject::clipping &&
                             workspace.editor.scene().frame.y_axis == YAxis::down;
    // A worked solution has a set-up of its own.
    const bool is_worked = workspace.study_mode() == StudyMode::worked;
    std::string caption = describe_method(*run.method.algorithm, run.method.options) +
                          (is_worked ? "" : ":  " + run.trace()->setup(workspace.show()));
    if (!is_worked && !workspace.hides_result() && run.trace()->draws &&
        !run.method.algorithm->reads("keep") && !workspace.stepper.position())
        for (const Result& result : run.trace()->results)
            if (std::holds_alternative<Value>(result.value) || std::holds_alternative<Row>(result.value))
                caption += "; " + describe(result, workspace.show());
    return within_reason(caption) + (upside_down ? "; top is the greatest y, low on this screen" : "") +
           (run.is_rounded ? ". The pixels are those of the nearest shape that a scene can hold." : "");
}

double words_height(const std::string& text, ImFont* font, double width) {
    constexpr double most_lines = 4;
    return std::min(wrapped_height(text, font, width), most_lines * font->FontSize);
}

void draw_words(const char* id, const std::string& text, const Area& area, ImFont* font, Color color,
                const Look& look) {
    if (wrapped_height(text, font, area.size.x) <= area.size.y)
        return draw_wrapped(area.corner, text, font, color, area.size.x);
    const Panel panel(id, area, look, Panel::Style::plain);
    const UsingFont using_font(font);
    paragraph(text, color);
}

} // namespace rasterscope
