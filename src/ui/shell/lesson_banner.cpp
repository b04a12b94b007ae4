#include "ui/shell/lesson_banner.hpp"

#include "io/scenes/lessons.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {

void LessonBanner::draw(Workspace& workspace, Dialogs& dialogs, Area& area) {
    if (!workspace.editor.scene().lesson || workspace.is_crowded)
        return;
    const Lesson lesson = *workspace.editor.scene().lesson;
    const Look& look = workspace.look;
    const double text_height = wrapped_height(lesson.text, look.text, area.size.x - look.px(24));
    const bool has_room = area.size.y >= look.px(340) || !look.is_compact;
    const bool is_folded = folded_.value_or(!has_room);
    const Area banner = area.cut_top(
        std::min<double>(look.control_height() + look.px(8) + (is_folded ? 0 : text_height + look.px(8)),
                         area.size.y / (look.is_compact && has_room ? 4 : 2)));
    area.cut_top(look.px(4));

    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {look.px(12), look.px(4)});
    const Panel panel("lesson", banner, look);
    ImGui::PopStyleVar();
    ImGui::AlignTextToFramePadding();
    heading(shortened(lesson.title, look.bold, banner.size.x - 3 * look.icon_width() - look.px(52)), look);
    align_right(3 * look.icon_width() + 2 * look.px(4));

    // A teacher's own lesson is in no series.
    const std::span<const LessonEntry> all = all_lessons();
    const auto here = std::find_if(all.begin(), all.end(), [&](const LessonEntry& entry) {
        return entry.scene.lesson->title == lesson.title;
    });
    if (icon_button(Icon::back, "The lesson before", look, here != all.end() && here != all.begin()))
        dialogs.open_lesson(std::prev(here)->scene);
    ImGui::SameLine(0, look.px(4));
    if (icon_button(Icon::forward, "The next lesson", look,
                    here != all.end() && std::next(here) != all.end()))
        dialogs.open_lesson(std::next(here)->scene);
    ImGui::SameLine(0, look.px(4));
    if (icon_button(is_folded ? Icon::down : Icon::up, "Show or hide the lesson's words", look))
        folded_ = !is_folded;
    if (!is_folded) {
        ImGui::SetCursorPosY(ImGui::GetCursorPosY() - look.px(4));
        paragraph(lesson.text, look.palette.text);
    }
}

} // namespace rasterscope
