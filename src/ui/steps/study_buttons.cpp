#include "ui/steps/study_buttons.hpp"

#include "ui/steps/table_text.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

constexpr double tab_width = 72;

double export_width(const Look& look) {
    return look.px(look.is_compact ? 58 : 124);
}

struct Tab {
    const char* title;
    StudyMode mode;
    std::string_view help;
    bool shows_code = false;
};

std::vector<Tab> tabs_for(const Workspace& workspace) {
    const std::vector<Run>& runs = workspace.stepper.runs();
    if (runs.size() > 1)
        return {};
    std::vector<Tab> tabs{
        {"Table", StudyMode::steps, "The table, to step through"},
        {"Worked", StudyMode::worked, "The solution as it is handed in, with each step's arithmetic"}};
    if (workspace.look.is_compact)
        tabs.insert(tabs.begin() + 1,
                    {"Code", StudyMode::steps, "The pseudocode, and the step's own tables", true});
    if (can_be_checked(*runs.front().method.algorithm))
        tabs.push_back({"Check", StudyMode::answer,
                        "Type or paste a table that you worked by hand, and see where it differs"});
    if (Practice::suits(runs.front()))
        tabs.push_back({"Practise", StudyMode::practice, "Hide the next step, and say what it decides"});
    return tabs;
}

void open_tab(Workspace& workspace, const Tab& tab) {
    const StudyMode mode = tab.mode;
    if (mode != workspace.study_mode())
        workspace.stepper.stop();
    workspace.study = mode;
    workspace.shows_code = tab.shows_code;
    workspace.answer_wants_keys = mode == StudyMode::answer || mode == StudyMode::practice;
    if (mode == StudyMode::practice) {
        workspace.gestures.set_tool(Tool::select);
        workspace.practice.start(workspace.stepper);
    }
}

void copy(Workspace& workspace, const Run& run, const TableForm& form) {
    const std::string words = fmt::format(
        "Copied {} {}.",
        workspace.study_mode() == StudyMode::worked ? "the worked solution"
                                                    : count_of(static_cast<Coord>(run.size()), "row"),
        form.format ? fmt::format("as {}", form.title) : "for a spreadsheet");
    workspace.editor.start_errand("Copying", [words, write = table_writer(workspace, run, form, '\t')] {
        return [words, text = write()](Editor& editor) {
            ImGuiBridge::copy(text);
            editor.notice = {words};
        };
    });
}

void draw_formats(Workspace& workspace, Dialogs& dialogs, std::size_t side) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1.5F * ImGui::GetStyle().FramePadding.y});
    for (const TableForm& form : table_forms(workspace)) {
        if (ImGui::MenuItem(fmt::format("{} {}", form.format ? "As" : "For a", form.title).c_str()))
            workspace.editor.attempt([&] { copy(workspace, workspace.stepper.runs()[side], form); });
        tooltip(form.help);
    }
    ImGui::Separator();
    if (ImGui::MenuItem("Save as a file…"))
        dialogs.export_table(side);
    tooltip("In any of these forms");
    if (workspace.look.is_compact && ImGui::MenuItem("Save a figure…"))
        dialogs.export_figure(side);
    ImGui::PopStyleVar();
}

} // namespace

double study_buttons_width(const Workspace& workspace) {
    return workspace.look.px(tab_width) * static_cast<double>(tabs_for(workspace).size()) +
           export_width(workspace.look) + workspace.look.px(8);
}

void draw_study_buttons(Workspace& workspace, Dialogs& dialogs, std::size_t side, Area row) {
    const Look& look = workspace.look;
    const std::vector<Tab> tabs = tabs_for(workspace);
    const Area exports = row.cut_right(export_width(look));
    const double width = std::floor(std::min<double>(
        look.px(tab_width), row.size.x / static_cast<double>(std::max<std::size_t>(tabs.size(), 1))));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    for (const Tab& tab : tabs) {
        ImGui::SetCursorScreenPos(im(row.cut_left(width).corner));
        const bool on = workspace.study_mode() == tab.mode && tab.shows_code == workspace.is_showing_code();
        if (toggle(tab.title, on, tab.help, look, {width - look.px(4), 0}) && !on)
            open_tab(workspace, tab);
    }
    ImGui::PopStyleVar();
    ImGui::SetCursorScreenPos(im(exports.corner + Vec2(look.px(6), 0)));
    if (toggle("Copy", false,
               workspace.study_mode() == StudyMode::worked
                   ? "Copy or save the solution as text, Markdown or LaTeX"
                   : "Copy or save the table as text, Markdown, LaTeX or CSV, or for a spreadsheet",
               look, {look.px(52), 0}))
        ImGui::OpenPopup("formats");
    if (ImGui::BeginPopup("formats")) {
        draw_formats(workspace, dialogs, side);
        ImGui::EndPopup();
    }
    if (look.is_compact)
        return;
    ImGui::SameLine(0, look.px(4));
    if (toggle("Figure", false, "Save this as an SVG or PNG figure, or an animated GIF", look,
               {look.px(62), 0}))
        dialogs.export_figure(side);
}

} // namespace rasterscope
