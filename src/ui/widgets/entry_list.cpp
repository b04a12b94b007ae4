#include "ui/widgets/entry_list.hpp"

#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

bool draw_entry(const ListEntry& entry, const Look& look) {
    Area row{vec(ImGui::GetCursorScreenPos()), {ImGui::GetContentRegionAvail().x, entry_height(look)}};
    const bool pressed = ImGui::InvisibleButton("entry", im(glm::max(row.size, 1.0)));
    tooltip(fmt::format("{} {}\n{}", entry.title, entry.detail, entry.help));
    const double highlight = std::max(entry.highlight, ImGui::IsItemHovered() ? 0.15 : 0);
    ImGui::GetWindowDrawList()->AddRectFilled(im(row.corner), im(row.end()),
                                              ink(look.palette.accent, highlight), look.px(4));
    draw_swatch(row.corner + Vec2(6 * look.scale, (entry_height(look) - look.px(10)) / 2), entry.color, look);
    if (!entry.tag.empty()) {
        const Vec2 size = text_size(entry.tag, look.small) + Vec2(look.px(8), look.px(1));
        const Vec2 corner = row.cut_right(size.x + look.px(6)).corner +
                            Vec2(look.px(4), std::floor((entry_height(look) - look.px(16)) / 2));
        ImGui::GetWindowDrawList()->AddRectFilled(im(corner), im(corner + size), ink(black, 0.8), look.px(3));
        draw_text(corner + Vec2(look.px(4), 0), entry.tag, look.small, entry.tag_color);
    }
    const Vec2 start = row.corner + Vec2(look.px(23), (entry_height(look) - look.px(16)) / 2);
    const double indent = text_size(entry.title, look.text).x + look.px(6);
    draw_text(start, entry.title, look.text, look.palette.text);
    draw_text(start + Vec2(indent, 0), shortened(entry.detail, look.text, row.end().x - start.x - indent),
              look.text, look.palette.faint);
    return pressed;
}

} // namespace

std::optional<std::size_t> draw_entries(std::size_t count, const Look& look,
                                        const std::function<ListEntry(std::size_t)>& entry_at) {
    std::optional<std::size_t> clicked;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(count), static_cast<float>(entry_height(look)));
    while (clipper.Step())
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            ImGui::PushID(row);
            if (draw_entry(entry_at(row), look))
                clicked = row;
            ImGui::PopID();
        }
    ImGui::PopStyleVar();
    return clicked;
}

void draw_swatch(Vec2 corner, Color color, const Look& look) {
    const Area swatch{corner, Vec2(look.px(10))};
    ImGui::GetWindowDrawList()->AddRectFilled(im(swatch.corner - 1.0), im(swatch.end() + 1.0),
                                              ink(look.palette.faint, 0.6), look.px(3));
    ImGui::GetWindowDrawList()->AddRectFilled(im(swatch.corner), im(swatch.end()), ink(color), look.px(2));
}

} // namespace rasterscope
