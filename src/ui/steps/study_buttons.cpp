#include "ui/steps/study_buttons.hpp"

#include "problem/worked/writing.hpp"
#include "ui/widgets/widgets.hpp"

#include <sstream>

namespace rasterscope {
namespace {

/// A clipboard is no place for more. The command line has no such limit.
constexpr std::size_t most_copied_rows = 200'000;
constexpr double tab_width = 72;
constexpr double export_width = 124;

struct Tab {
    const char* title;
    StudyMode mode;
    std::string_view help;
};

std::vector<Tab> tabs_for(const Workspace& workspace) {
    const std::vector<Run>& runs = workspace.stepper.runs();
    if (runs.size() > 1)
        return {};
    std::vector<Tab> tabs{
        {"Table", StudyMode::steps, "The table, to step through"},
        {"Worked", StudyMode::worked, "The solution as it is handed in, with each step's arithmetic"}};
    if (can_be_checked(*runs.front().method.algorithm))
        tabs.push_back({"Check", StudyMode::answer,
                        "Type or paste a table that you worked by hand, and see where it differs"});
    if (Practice::suits(runs.front()))
        tabs.push_back({"Practise", StudyMode::practice, "Hide the next step, and say what it decides"});
    return tabs;
}

void open_tab(Workspace& workspace, StudyMode mode) {
    workspace.study = mode;
    workspace.answer_wants_keys = mode == StudyMode::answer || mode == StudyMode::practice;
    workspace.stepper.stop();
    if (mode == StudyMode::practice) {
        workspace.gestures.set_tool(Tool::select);
        workspace.practice.start(workspace.stepper);
    }
}

void copy(Workspace& workspace, const Run& run, TableFormat format, std::string_view title) {
    const bool is_worked = workspace.study_mode() == StudyMode::worked;
    if (run.size() > most_copied_rows)
        fail("a table of more than {} rows is too long to copy; rasterscope trace can write it to a file",
             with_commas(most_copied_rows));
    std::ostringstream text;
    if (is_worked)
        text << written(working_of(*run.question, *run.trace(), workspace.show()), format);
    else
        write_report(text, workspace.report(run), format);
    ImGui::SetClipboardText(text.str().c_str());
    workspace.editor.notice = {fmt::format(
        "Copied {} as {}.",
        is_worked ? "the worked solution" : count_of(static_cast<Coord>(run.size()), "row"), title)};
}

void draw_formats(Workspace& workspace, const Run& run) {
    for (const auto& choice : {std::pair{"plain text", TableFormat::table},
                               {"Markdown", TableFormat::markdown},
                               {"LaTeX", TableFormat::latex},
                               {"CSV", TableFormat::csv}}) {
        if (choice.second == TableFormat::csv && workspace.study_mode() == StudyMode::worked)
            continue;
        if (ImGui::MenuItem(fmt::format("As {}", choice.first).c_str()))
            workspace.editor.attempt([&] { copy(workspace, run, choice.second, choice.first); });
        tooltip("Puts all of it on the clipboard");
    }
}

} // namespace

double study_buttons_width(const Workspace& workspace) {
    return workspace.look.px(tab_width) * static_cast<double>(tabs_for(workspace).size()) +
           workspace.look.px(export_width + 8);
}

void draw_study_buttons(Workspace& workspace, Dialogs& dialogs, std::size_t side, Area row) {
    const Look& look = workspace.look;
    for (const Tab& tab : tabs_for(workspace)) {
        ImGui::SetCursorScreenPos(im(row.cut_left(look.px(tab_width)).corner));
        const bool on = workspace.study_mode() == tab.mode;
        if (toggle(tab.title, on, tab.help, look, {look.px(tab_width - 4), 0}) && !on)
            open_tab(workspace, tab.mode);
    }
    ImGui::SetCursorScreenPos(im(row.cut_right(look.px(export_width)).corner + Vec2(look.px(6), 0)));
    if (toggle("Copy", false,
               workspace.study_mode() == StudyMode::worked ? "Copy the solution as text, Markdown or LaTeX"
                                                           : "Copy the table as text, Markdown, LaTeX or CSV",
               look, {look.px(52), 0}))
        ImGui::OpenPopup("formats");
    if (ImGui::BeginPopup("formats")) {
        draw_formats(workspace, workspace.stepper.runs()[side]);
        ImGui::EndPopup();
    }
    ImGui::SameLine(0, look.px(4));
    if (toggle("Figure", false, "Save this as an SVG or PNG figure, or an animated GIF", look,
               {look.px(62), 0}))
        dialogs.export_figure(side);
}

} // namespace rasterscope
