#include "framebuffer/frame_buffer.hpp"
#include "ui/characters/glyph_editors.hpp"
#include "ui/widgets/swipes.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

using MoveKind = PenMove::Kind;

/// A font's units, placed on the screen.
struct Grid {
    Grid(const Rect& units, const Area& area) {
        const Vec2 size = to_vec2(Point{units.columns.size(), units.rows.size()}) + 1.0;
        pitch = std::min(area.size.x / size.x, area.size.y / size.y);
        origin = area.middle() - Vec2(0.5, -0.5) * to_vec2(units.least() + units.greatest()) * pitch;
    }

    Vec2 at(Vec2 units) const { return origin + Vec2(units.x, -units.y) * pitch; }
    Point nearest(Vec2 screen) const { return pixel_at((screen - origin) / Vec2(pitch, -pitch)); }

    double pitch;
    Vec2 origin{};
};

void draw_strokes(const Strokes& strokes, const Rect& cell, const Grid& grid,
                  std::optional<std::size_t> pointed, const Look& look) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for_each_pixel(cell, [&](Point p) {
        list.AddRectFilled(im(grid.at(to_vec2(p)) - 1.0), im(grid.at(to_vec2(p)) + 1.0),
                           ink(look.palette.control_hover));
    });
    list.AddLine(im(grid.at({cell.columns.first - 1, 0})), im(grid.at({cell.columns.last + 1, 0})),
                 ink(look.palette.faint, 0.5), look.scale);
    for (std::size_t i = 1; i < strokes.size(); ++i) {
        const bool draws = strokes[i].kind != MoveKind::move;
        for (int k = 0; k <= 12; ++k)
            list.PathLineTo(im(grid.at(point_along(strokes[i - 1].to, strokes[i], k / 12.0))));
        list.PathStroke(draws ? ink(look.palette.accent) : ink(look.palette.faint, 0.35), 0,
                        (draws ? 3.5F : 1) * look.scale);
    }
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        const ImVec2 at = im(grid.at(to_vec2(strokes[i].to)));
        const float radius = std::min(look.px(i == pointed ? 6 : 4), static_cast<float>(grid.pitch));
        list.AddCircleFilled(at, radius, ink(look.palette.text));
        if (strokes[i].kind == MoveKind::move)
            list.AddCircleFilled(at, radius / 2, ink(look.palette.panel));
    }
}

} // namespace

bool edit_strokes(Strokes& strokes, bool editable, const Area& area, const Look& look) {
    Rect cell = stroke_cell;
    for (const PenMove& move : strokes)
        cell = hull(cell, rect_between(move.to, move.to));
    const Grid grid(cell, area);
    ImGui::SetCursorScreenPos(im(area.corner));
    drag_area("strokes", area.size);
    tooltip(editable ? "Drag a point. Right-click it to choose a line, an arc or a move.\nDouble-click to "
                       "remove it, or elsewhere to add one."
                     : "A glyph from a font file cannot be edited");

    const Strokes before = strokes;
    const Point raw = grid.nearest(ImGui::IsMousePosValid() ? vec(ImGui::GetMousePos()) : Vec2());
    const Point place{std::clamp(raw.x, cell.columns.first, cell.columns.last),
                      std::clamp(raw.y, cell.rows.first, cell.rows.last)};
    std::optional<std::size_t> pointed;
    for (std::size_t i = 0; editable && ImGui::IsItemHovered() && i < strokes.size(); ++i)
        pointed = strokes[i].to == raw ? i : pointed;

    int& held = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("held"), -1);
    if (ImGui::IsItemActivated() || !ImGui::IsItemActive())
        held = ImGui::IsItemActive() && pointed ? static_cast<int>(*pointed) : -1;
    if (editable && ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
        if (pointed)
            strokes.erase(strokes.begin() + static_cast<std::ptrdiff_t>(*pointed));
        else
            strokes.push_back({MoveKind::line, place});
        held = -1;
    } else if (held >= 0 && held < std::ssize(strokes)) {
        strokes[held].to = place;
    } else if (pointed && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
        strokes[*pointed].kind = static_cast<MoveKind>((static_cast<int>(strokes[*pointed].kind) + 1) % 4);
    }
    if (!strokes.empty())
        strokes.front().kind = MoveKind::move;
    draw_strokes(strokes, cell, grid, pointed, look);
    return strokes != before;
}

} // namespace rasterscope
