#include "ui/hardware/planes_panel.hpp"

#include "ui/hardware/signal_path.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

using Quad = std::array<Vec2, 4>;

/// Highest plane first. In colour, a row holds whole guns or an even share of one.
std::vector<Quad> sheet_of(const Depth& depth, Vec2 shape, const Area& area, const Look& look) {
    const Vec2 gap(look.px(5));
    double zoom = 0;
    int columns = 1;
    for (int tried = 1; tried <= depth.planes; ++tried) {
        const Vec2 room = ((area.size + gap) / Vec2(tried, ceil_div(depth.planes, tried)) - gap) / shape;
        const bool even =
            depth.guns() == 1 || depth.planes_per_gun() % tried == 0 || tried % depth.planes_per_gun() == 0;
        if (even && std::min(room.x, room.y) > zoom) {
            zoom = std::min(room.x, room.y);
            columns = tried;
        }
    }
    const Vec2 size = glm::max(glm::floor(shape * (zoom >= 2 ? std::floor(zoom) : zoom)), 1.0);
    const Vec2 start = glm::floor(
        area.middle() - (Vec2(columns, ceil_div(depth.planes, columns)) * (size + gap) - gap) / 2.0);
    std::vector<Quad> quads(depth.planes);
    for (int place = 0; place < depth.planes; ++place) {
        const int row = place / columns;
        const Vec2 corner = start + Vec2(place % columns, row) * (size + gap);
        quads[depth.planes - 1 - place] = {corner, corner + Vec2(size.x, 0), corner + size,
                                           corner + Vec2(0, size.y)};
    }
    return quads;
}

/// Each plane is seen from the side, with the highest in front, on the left.
std::vector<Quad> stack_of(const Depth& depth, Vec2 shape, const Area& area) {
    const double zoom =
        std::min(0.45 * area.size.x / (0.6 * shape.x), area.size.y / (shape.y + 0.3 * shape.x));
    const Vec2 across = Vec2(0.6, 0.3) * shape.x * zoom;
    const Vec2 down{0, shape.y * zoom};
    const double pitch = std::min((area.size.x - across.x) / std::max(depth.planes - 1, 1), 1.1 * across.x);
    const Vec2 start = area.middle() - (across + down + Vec2(pitch * (depth.planes - 1), 0)) / 2.0;
    std::vector<Quad> quads(depth.planes);
    for (int place = 0; place < depth.planes; ++place) {
        const Vec2 corner = start + Vec2(pitch * place, 0);
        quads[depth.planes - 1 - place] = {corner, corner + across, corner + across + down, corner + down};
    }
    return quads;
}

bool contains(const Quad& quad, Vec2 at) {
    const double along = (at.x - quad[0].x) / (quad[1].x - quad[0].x);
    const double below = at.y - (quad[0].y + along * (quad[1].y - quad[0].y));
    return along >= 0 && along <= 1 && below >= 0 && below <= quad[3].y - quad[0].y;
}

} // namespace

void PlanesPanel::draw(Workspace& workspace, const VersionedBuffer& memory, Point pixel, const Area& area) {
    const Look& look = workspace.look;
    const Depth& depth = memory.buffer().depth();
    const Panel panel("planes", area, look);
    selected_ = std::min(selected_, depth.planes - 1);
    hidden &= static_cast<Stored>(depth.value_count() - 1);
    draw_controls(workspace, depth);

    const Area rest = remaining_area();
    const Frame& frame = workspace.editor.scene().frame;
    const Vec2 shape = to_vec2(Point{frame.width, frame.height});
    const std::vector<Quad> quads =
        stacked_ ? stack_of(depth, shape, rest) : sheet_of(depth, shape, rest, look);

    // Back to front, and the selected one last. In a stack each plane shows past the one in front.
    std::vector<int> order;
    for (int plane = 0; plane < depth.planes; ++plane)
        if (plane != selected_)
            order.push_back(plane);
    order.push_back(selected_);
    std::optional<int> pointed;
    const bool clicked = ImGui::InvisibleButton("planes", im(rest.size));
    for (const int plane : order) {
        draw_plane(workspace, memory, plane, quads[plane], pixel);
        pointed =
            ImGui::IsItemHovered() && contains(quads[plane], vec(ImGui::GetMousePos())) ? plane : pointed;
    }
    if (pointed)
        tooltip(fmt::format("Plane {}. Click to select it.", *pointed));
    if (pointed && clicked)
        selected_ = *pointed;
}

void PlanesPanel::draw_controls(Workspace& workspace, const Depth& depth) {
    const Look& look = workspace.look;
    const Stored bit = Stored{1} << selected_;
    std::vector<std::string> names(depth.planes);
    for (int plane = 0; plane < depth.planes; ++plane)
        names[plane] = fmt::format("Plane {}", plane);
    ImGui::SetNextItemWidth(look.px(98));
    if (const auto picked = choose("##selected", names[selected_], {names.begin(), names.end()},
                                   "The plane that these buttons act on"))
        selected_ = static_cast<int>(*picked);
    ImGui::SameLine(0, look.px(4));
    if (toggle("Hide", (hidden & bit) != 0, "The display reads 0 from this plane. Memory does not change.",
               look))
        hidden ^= bit;
    ImGui::SameLine(0, look.px(4));
    if (toggle("Alone", workspace.plane == selected_, "The screen shows only this plane, in black and white",
               look))
        workspace.plane = workspace.plane == selected_ ? std::nullopt : std::optional(selected_);
    ImGui::SameLine(0, look.px(4));
    if (toggle("Protect", (workspace.editor.scene().frame.protected_planes & bit) != 0,
               "No shape can write this plane, so it keeps the background's bit", look))
        workspace.editor.document.edit().frame.protected_planes ^= bit;
    align_right(look.px(56));
    if (toggle("Stack", stacked_, "Show the planes one behind another, or side by side", look,
               {look.px(56), 0}))
        stacked_ = !stacked_;
}

void PlanesPanel::draw_plane(const Workspace& workspace, const VersionedBuffer& memory, int plane,
                             const Quad& quad, Point pixel) {
    const Look& look = workspace.look;
    const Frame& frame = workspace.editor.scene().frame;
    const FrameBuffer& buffer = memory.buffer();
    const Vec2 shape = to_vec2(Point{frame.width, frame.height});
    const double zoom = (quad[3].y - quad[0].y) / shape.y;
    const Viewport viewport{{to_vec2(frame.bounds().least() + frame.bounds().greatest()) / 2.0, zoom},
                            {},
                            glm::max(glm::round(shape * zoom), 1.0),
                            frame.y_axis};
    const RenderTarget& target =
        display_.show(workspace.program, {memory}, viewport, {.plane = plane}, plane);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const bool is_hidden = (hidden >> plane & 1) != 0;
    const Color tint =
        buffer.depth().guns() == 1 ? white : gun_color(2 - plane / buffer.depth().planes_per_gun());
    list.AddImageQuad(texture_id(target.texture()), im(quad[0]), im(quad[1]), im(quad[2]), im(quad[3]),
                      {0, 0}, {1, 0}, {1, 1}, {0, 1}, ink(is_hidden ? mix(black, tint, 1, 4) : tint));
    list.AddQuad(im(quad[0]), im(quad[1]), im(quad[2]), im(quad[3]),
                 ink(plane == selected_ ? look.palette.accent : look.palette.faint),
                 plane == selected_ ? 2.5F * look.scale : look.scale);

    Vec2 part = (to_vec2(pixel - frame.bounds().least()) + 0.5) / shape;
    part.y = frame.y_axis == YAxis::up ? 1 - part.y : part.y;
    const ImVec2 spot = im(quad[0] + part.x * (quad[1] - quad[0]) + part.y * (quad[3] - quad[0]));
    list.AddCircle(spot, look.px(4), ink(black), 0, 3 * look.scale);
    list.AddCircle(spot, look.px(4), ink(color_of(Role::current)), 0, 1.5F * look.scale);

    const std::string tag = fmt::format("{}{}{}", plane, is_hidden ? " hidden" : "",
                                        (frame.protected_planes >> plane & 1) != 0 ? " protected" : "");
    const Vec2 size = text_size(tag, look.small) + Vec2(look.px(4), 0);
    const Vec2 corner = glm::floor(quad[1] + Vec2(-size.x - 1, 1));
    list.AddRectFilled(im(corner), im(corner + size), ink(black, 0.8));
    draw_text(corner + Vec2(look.px(2), 0), tag, look.small, tag.size() > 2 ? window_color : white);
}

} // namespace rasterscope
