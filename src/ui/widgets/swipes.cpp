#include "ui/widgets/swipes.hpp"

#include "ui/widgets/look.hpp"

#include <imgui_internal.h>
#include <utility>

namespace rasterscope {
namespace {

ImGuiID last_hovered_drag_area = 0;

/// The innermost under the pointer that has more to show along the swipe. 0 if there is none.
ImGuiID panel_to_scroll(Vec2 swipe) {
    const ImGuiID item = GImGui->HoveredId;
    const ImGuiAxis axis = std::abs(swipe.x) > std::abs(swipe.y) ? ImGuiAxis_X : ImGuiAxis_Y;
    if (item != 0 && item == last_hovered_drag_area)
        return 0;
    for (ImGuiWindow* panel = GImGui->HoveredWindow; panel != nullptr; panel = panel->ParentWindow) {
        if (item == ImGui::GetWindowScrollbarID(panel, axis))
            return 0;
        if (panel->ScrollMax[axis] > 0 && (panel->Flags & ImGuiWindowFlags_NoScrollWithMouse) == 0)
            return panel->ID;
        if ((panel->Flags & ImGuiWindowFlags_Popup) != 0)
            return 0;
    }
    return 0;
}

} // namespace

bool Swipes::takes(const Event& event) {
    if (const auto* button = std::get_if<ButtonChanged>(&event)) {
        const ImGuiID before =
            std::exchange(panel_, button->swipe != Vec2() ? panel_to_scroll(button->swipe) : 0);
        return before != 0 || panel_ != 0;
    }
    const auto* moved = std::get_if<MouseMoved>(&event);
    if (moved == nullptr)
        return false;
    const Vec2 by = moved->to - std::exchange(finger_, moved->to);
    ImGuiWindow* panel = panel_ != 0 ? ImGui::FindWindowByID(panel_) : nullptr;
    if (panel == nullptr)
        return false;
    // Several moves may come before the next frame makes the scroll.
    const Vec2 from{panel->ScrollTarget.x < FLT_MAX ? panel->ScrollTarget.x : panel->Scroll.x,
                    panel->ScrollTarget.y < FLT_MAX ? panel->ScrollTarget.y : panel->Scroll.y};
    ImGui::SetScrollX(panel, static_cast<float>(from.x - by.x));
    ImGui::SetScrollY(panel, static_cast<float>(from.y - by.y));
    GImGui->HoveredIdNotActiveTimer = -FLT_MAX;
    return true;
}

void drag_area(const char* id, Vec2 size, ImGuiButtonFlags buttons) {
    ImGui::InvisibleButton(id, im(size), buttons);
    if (ImGui::IsItemHovered())
        last_hovered_drag_area = ImGui::GetItemID();
}

} // namespace rasterscope
