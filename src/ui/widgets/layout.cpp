#include "ui/widgets/layout.hpp"

#include "ui/widgets/swipes.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {

Area Area::cut_left(double width) {
    const Area piece{corner, {std::floor(width), size.y}};
    corner.x += piece.size.x;
    size.x = std::max(size.x - piece.size.x, 1.0);
    return piece;
}

Area Area::cut_right(double width) {
    size.x = std::max(size.x - std::floor(width), 1.0);
    return {{corner.x + size.x, corner.y}, {std::floor(width), size.y}};
}

Area Area::cut_top(double height) {
    const Area piece{corner, {size.x, std::floor(height)}};
    corner.y += piece.size.y;
    size.y = std::max(size.y - piece.size.y, 1.0);
    return piece;
}

Area Area::cut_bottom(double height) {
    size.y = std::max(size.y - std::floor(height), 1.0);
    return {{corner.x, corner.y + size.y}, {size.x, std::floor(height)}};
}

Area remaining_area() {
    return {vec(ImGui::GetCursorScreenPos()), glm::max(vec(ImGui::GetContentRegionAvail()), 1.0)};
}

Panel::Panel(const char* id, const Area& area, const Look& look, Style style) {
    ImGui::SetCursorScreenPos(im(area.corner));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ink(look.palette.panel, style == Style::card ? 1 : 0));
    const ImGuiWindowFlags flags = style == Style::card ? ImGuiWindowFlags_AlwaysUseWindowPadding
                                   : style == Style::fixed
                                       ? ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse
                                       : ImGuiWindowFlags_HorizontalScrollbar;
    ImGui::BeginChild(id, im(glm::max(area.size, 1.0)), false, flags);
    ImGui::PopStyleColor();
}

ScrolledRoom::ScrolledRoom(const char* id, const Area& shown, Vec2 least, const Look& look)
    : panel_(id, shown, look,
             least.x > shown.size.x || least.y > shown.size.y ? Panel::Style::plain : Panel::Style::fixed) {
    const double bar = ImGui::GetStyle().ScrollbarSize;
    const Vec2 bars{least.y > shown.size.y ? bar : 0, least.x > shown.size.x ? bar : 0};
    area = {vec(ImGui::GetCursorScreenPos()), glm::max(shown.size - bars, least)};
    ImGui::Dummy(im(area.size));
}

void choose_page(Area& area, const Names& titles, std::size_t& page, const Look& look) {
    Area row = area.cut_top(look.bar_height()).inset(look.px(4));
    const double width = (row.size.x + look.px(4)) / static_cast<double>(titles.size());
    for (std::size_t i = 0; i < titles.size(); ++i) {
        ImGui::SetCursorScreenPos(im(row.cut_left(width).corner));
        if (toggle(std::string(titles[i]), page == i, "Show this panel", look,
                   {std::floor(width) - look.px(4), 0}))
            page = i;
    }
}

Area split(Area& area, Side side, double& length, double least, const Look& look) {
    const bool across = side != Side::bottom;
    const auto cut = side == Side::left    ? &Area::cut_left
                     : side == Side::right ? &Area::cut_right
                                           : &Area::cut_bottom;
    const double most = std::max(least, (across ? 0.42 * area.size.x : 0.75 * area.size.y) / look.scale);
    const Area piece = (area.*cut)(look.px(std::clamp(length, least, most)));
    const Area bar = (area.*cut)(look.px(4));

    ImGui::SetCursorScreenPos(im(bar.corner));
    ImGui::PushID(&length);
    drag_area("splitter", bar.size);
    ImGui::PopID();
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
        ImGui::SetMouseCursor(across ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
        ImGui::GetWindowDrawList()->AddRectFilled(im(bar.corner), im(bar.end()), ink(look.palette.accent));
    }
    if (ImGui::IsItemActive()) {
        const Vec2 mouse = vec(ImGui::GetMousePos());
        const double reach = side == Side::left ? mouse.x - piece.corner.x
                             : across           ? piece.end().x - mouse.x
                                                : piece.end().y - mouse.y;
        length = std::clamp(reach / look.scale - 2, least, most);
    }
    tooltip("Drag to resize the panels");
    return piece;
}

} // namespace rasterscope
