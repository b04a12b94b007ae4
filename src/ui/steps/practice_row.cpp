#include "ui/steps/practice_row.hpp"

#include "catalog/catalog.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/text_fields.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

void draw_reply(Workspace& workspace, const Ask& ask) {
    Practice& practice = workspace.practice;
    const Look& look = workspace.look;
    if (ask.kind == Ask::Kind::choice) {
        std::optional<std::string> picked;
        for (const std::string& choice : ask.choices) {
            picked = button(choice.c_str(), "Give this as your answer") ? choice : picked;
            ImGui::SameLine(0, look.px(4));
        }
        if (picked) {
            practice.answer(workspace.stepper, *picked);
            workspace.answer_wants_keys = true;
        }
        return;
    }
    if (!ImGui::IsAnyItemActive() && std::exchange(workspace.answer_wants_keys, false))
        focus_next_field();
    ImGui::SetNextItemWidth(
        std::clamp(ImGui::GetContentRegionAvail().x - look.px(270), look.px(70), look.px(240)));
    bool is_given = text_field("##reply", workspace.reply, ImGuiInputTextFlags_EnterReturnsTrue);
    tooltip(ask.answer.starts_with('(') ? "Type a point, such as (4, 9), or click it in the picture"
                                        : "Type a number, a fraction or a sum");
    ImGui::SameLine(0, look.px(4));
    is_given = accent_button("Answer", "Give what you have typed (Enter)", look) || is_given;
    ImGui::SameLine(0, look.px(4));
    if (is_given) {
        practice.answer(workspace.stepper, std::exchange(workspace.reply, {}));
        workspace.answer_wants_keys = true;
    }
}

} // namespace

void draw_practice_row(Workspace& workspace) {
    if (const Ask* ask = workspace.practice.ask()) {
        draw_reply(workspace, *ask);
        if (button("Show me", "Give the answer to this question, and go on")) {
            workspace.practice.give_up(workspace.stepper);
            workspace.answer_wants_keys = true;
        }
        ImGui::SameLine(0, workspace.look.px(4));
    }
    draw_new_problem_button(workspace);
}

void draw_new_problem_button(Workspace& workspace) {
    if (button("New problem", "Pose a fresh one for this algorithm, small enough to work by hand (Ctrl+R)"))
        workspace.wants_new_problem = true;
}

void pose_new_problem(Workspace& workspace) {
    const std::vector<Run>& runs = workspace.stepper.runs();
    const FreshProblem fresh = workspace.fresh_problems.next(runs.empty() ? algorithm_named("bresenham-line")
                                                                          : *runs.front().method.algorithm);
    const bool is_practising = workspace.study_mode() == StudyMode::practice;
    workspace.gestures.set_tool(Tool::select);
    workspace.view = View::draw;
    workspace.editor.pose(fresh.question);
    workspace.draft.adopt(workspace.editor, fresh.wording);

    workspace.answer_wants_keys = is_practising || workspace.study == StudyMode::answer;
    workspace.wants_practice = is_practising;
}

} // namespace rasterscope
