#include "ui/depths/depths_view.hpp"

#include "scene/extent.hpp"
#include "ui/canvas/scene_overlay.hpp"
#include "ui/widgets/depth_controls.hpp"
#include "ui/widgets/widgets.hpp"

#include "framebuffer/comparison.hpp"
#include "scene/render.hpp"
#include "ui/canvas/window_overlay.hpp"
#include <utility>

namespace rasterscope {
namespace {

/// Small errors would be too dark to see.
constexpr int difference_gain = 4;

/// Cuts `area` into `count` cards, in the grid that shows a buffer of the given shape largest.
std::vector<Area> card_areas(const Area& area, std::size_t count, const Frame& frame, double trim,
                             double least_width, const Look& look) {
    const double gap = look.px(4);
    Vec2 best_size{};
    std::size_t best_columns = 1;
    double best_zoom = -1;
    for (std::size_t columns = 1; columns <= count; ++columns) {
        const Vec2 grid = to_vec2(PointOf<std::size_t>{columns, (count + columns - 1) / columns});
        const Vec2 size = glm::floor((area.size + gap) / grid) - gap;
        const Vec2 zoom = (size - Vec2(0, trim)) / to_vec2(Point{frame.width, frame.height});
        if (const double least = std::min(zoom.x, zoom.y);
            least > best_zoom && (columns == 1 || size.x >= least_width)) {
            best_zoom = least;
            best_size = size;
            best_columns = columns;
        }
    }
    std::vector<Area> cards;
    for (std::size_t i = 0; i < count; ++i)
        cards.push_back({area.corner + (best_size + gap) *
                                           to_vec2(PointOf<std::size_t>{i % best_columns, i / best_columns}),
                         best_size});
    return cards;
}

void draw_palette(const Depth& depth, const Area& area) {
    const std::vector<Color>& colors = depth.palette->colors();
    const double pitch = std::min(area.size.x / static_cast<double>(colors.size()), area.size.y);
    for (std::size_t i = 0; i < colors.size(); ++i) {
        const double left = area.corner.x + pitch * static_cast<double>(i);
        ImGui::GetWindowDrawList()->AddRectFilled(im({std::floor(left), area.corner.y}),
                                                  im({std::ceil(left + pitch), area.end().y}),
                                                  ink(colors[i]));
    }
}

} // namespace

void DepthsView::draw_bar(Workspace& workspace, const Area& area) {
    const Look& look = workspace.look;
    const Panel panel("bar", area, look, Panel::Style::fixed);
    ImGui::SetCursorPos({look.px(12), look.px(3)});
    ImGui::AlignTextToFramePadding();
    label("Dither", look.palette.faint);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(std::min(look.px(136), ImGui::GetContentRegionAvail().x - look.px(212)));
    if (const auto picked = choose(
            "##dither", dither_names()[static_cast<std::size_t>(workspace.editor.scene().frame.dither)],
            dither_names(), "How fills, gradients and images mix the levels that a depth has"))
        workspace.editor.document.edit().frame.dither = static_cast<Dither>(*picked);
    ImGui::SameLine();
    if (toggle("Difference", shows_difference_,
               fmt::format("Show how far each pixel is from 24-bit, times {}", difference_gain), look))
        shows_difference_ = !shows_difference_;
    if (!look.is_compact) {
        ImGui::SameLine(0, look.px(16));
        label(
            shortened("Drag a shape in any pane; the wheel zooms them all. Open or drop a picture to try it.",
                      look.text, ImGui::GetContentRegionAvail().x - look.px(120)),
            look.palette.faint);
    }
    align_right(look.px(110));
    const std::vector<Depth>& shown = workspace.editor.scene().compare;
    if (!button("Add a depth", "Compare up to six depths", shown.size() < limits::compared_depths))
        return;
    for (const char* name : {"rgb24", "mono", "gray2", "gray4", "rgb3", "rgb6"})
        if (std::find(shown.begin(), shown.end(), parse_depth(name)) == shown.end()) {
            workspace.editor.document.edit().compare.push_back(parse_depth(name));
            return;
        }
}

void DepthsView::paint_difference(const Workspace& workspace, Pane& pane, const Viewport& viewport) const {
    const VersionedBuffer& shown = pane.canvas.picture.shown();
    const auto compare = [shown, full = reference_->shown()] {
        return VersionedBuffer(difference_picture(shown.buffer(), full.buffer(), difference_gain));
    };
    if (reference_->is_blank() || pane.canvas.picture.is_blank())
        pane.difference = {};
    else if (auto made = pane.comparing.follow(workspace.editor,
                                               {shown.version(), reference_->shown().version()}, compare))
        pane.difference = *made;
    if (pane.difference.version() != 0)
        paint_target(pane.difference_display.show(workspace.program, {pane.difference}, viewport,
                                                  {.backdrop = workspace.look.palette.backdrop}),
                     viewport);
}

void DepthsView::update_pictures(const Editor& editor) {
    const Scene& scene = editor.scene();
    const auto full = static_cast<std::size_t>(std::find(scene.compare.begin(), scene.compare.end(), rgb24) -
                                               scene.compare.begin());
    Picture& reference = full < scene.compare.size() ? panes_[full].canvas.picture : own_reference_;
    reference.update(editor, rgb24);
    reference_ = &reference;

    // Each depth is rasterized by itself, unless there are so many shapes that it pays to get the same pixels
    // from one pass.
    if (std::exchange(revision_, editor.document.revision()) != editor.document.revision())
        reduces_ = scene.shapes.size() > 1000 && only_overwrites(scene);
    for (std::size_t i = 0; i < scene.compare.size(); ++i)
        if (i != full && reduces_ && scene.compare[i].kind != Depth::Kind::indexed)
            panes_[i].canvas.picture.reduce(editor, reference, scene.compare[i]);
        else if (i != full)
            panes_[i].canvas.picture.update(editor, scene.compare[i]);
}

void DepthsView::draw(Workspace& workspace, Area area) {
    const Look& look = workspace.look;
    Editor& editor = workspace.editor;
    // On a projector there are only the pictures and their names.
    const bool bare = workspace.presenting;
    if (!bare)
        draw_bar(workspace, area.cut_top(look.bar_height()));
    const std::size_t count = editor.scene().compare.size();
    const double header = bare ? look.px(24) : look.control_height() + look.px(look.is_compact ? 8 : 20);
    const double footer = look.px(bare ? 0 : 50);
    const std::vector<Area> cards = card_areas(area, count, editor.scene().frame, header + footer,
                                               look.px(bare              ? 100
                                                       : look.is_compact ? 156
                                                                         : 260),
                                               look);
    const auto picture_area = [&](Area card) {
        card.cut_top(header);
        card.cut_bottom(footer);
        return card;
    };

    // Every pane takes its input before any is painted, so that all show the same scene and the same view.
    std::optional<std::size_t> closed;
    for (std::size_t i = 0; i < count; ++i) {
        ImGui::PushID(static_cast<int>(i));
        ImGui::GetWindowDrawList()->AddRectFilled(im(cards[i].corner), im(cards[i].end()),
                                                  ink(look.palette.panel));
        if (bare) {
            draw_text(cards[i].corner + Vec2(look.px(12), look.px(4)), editor.scene().compare[i].name(),
                      look.bold, look.palette.text);
        } else {
            ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                                look.is_compact ? im(Vec2(look.px(4))) : ImGui::GetStyle().WindowPadding);
            const Panel panel("header", {cards[i].corner, {cards[i].size.x, header}}, look);
            ImGui::PopStyleVar();
            if (draw_header(workspace, panes_[i], i))
                closed = i;
        }
        panes_[i].canvas.interact(workspace, workspace.depths_camera, picture_area(cards[i]));
        ImGui::PopID();
    }
    update_pictures(editor);
    for (std::size_t i = 0; i < count; ++i) {
        Pane& pane = panes_[i];
        const Depth depth = editor.scene().compare[i];
        const Area picture = picture_area(cards[i]);
        const Viewport viewport{workspace.depths_camera, picture.corner, picture.size,
                                editor.scene().frame.y_axis};
        ImGui::PushClipRect(im(picture.corner), im(picture.end()), true);

        if (shows_difference_)
            paint_difference(workspace, pane, viewport);
        else
            pane.canvas.paint(workspace, viewport,
                              {.plane = pane.plane < depth.planes ? pane.plane : std::nullopt});
        if (look.is_touched && !workspace.hovered) {
            // A finger cannot hover to find the handles.
            Overlay overlay(viewport, look);
            if (i + 1 == count)
                draw_clip_windows(overlay, workspace, false);
        } else if (workspace.hovered) {
            // Overlays would spoil the comparison, so they show only under the pointer.
            Overlay overlay(viewport, look);
            overlay.outline(outer_edges(rect_between(*workspace.hovered, *workspace.hovered)),
                            color_of(Role::current));
            if (ImGui::IsMouseHoveringRect(im(picture.corner), im(picture.end()))) {
                draw_clip_windows(overlay, workspace, false);
                draw_selection(overlay, workspace);
            }
        }
        ImGui::PopClipRect();
        if (!bare)
            draw_footer(workspace, pane, Area(cards[i]).cut_bottom(footer));
    }

    if (closed) {
        std::vector<Depth>& compare = editor.document.edit().compare;
        compare.erase(compare.begin() + static_cast<std::ptrdiff_t>(*closed));
        for (std::size_t i = *closed; i < count; ++i)
            panes_[i].plane = i + 1 < count ? panes_[i + 1].plane : std::nullopt;
    }
}

bool DepthsView::draw_header(Workspace& workspace, Pane& pane, std::size_t index) {
    const Look& look = workspace.look;
    Depth depth = workspace.editor.scene().compare[index];
    const double room = (ImGui::GetContentRegionAvail().x - look.icon_width() - look.px(12)) / look.scale;
    const double depth_width = std::min(100.0, 0.6 * room);
    if (const UsingFont font(look.bold); choose_depth(depth, look, depth_width))
        workspace.editor.document.edit().compare[index] = depth;
    ImGui::SameLine();
    choose_plane(pane.plane, depth, look, std::min(118.0, room - depth_width));
    align_right(look.icon_width());
    return icon_button(Icon::close, "Remove this depth", look, workspace.editor.scene().compare.size() > 1);
}

void DepthsView::draw_footer(const Workspace& workspace, Pane& pane, const Area& area) {
    const Look& look = workspace.look;
    const VersionedBuffer& shown = pane.canvas.picture.shown();
    const Depth& depth = shown.buffer().depth();
    const auto measure = [shown, full = reference_->shown()] {
        return rms_error(shown.buffer(), full.buffer());
    };
    if (reference_->is_blank() || pane.canvas.picture.is_blank())
        pane.error.reset();
    else if (&pane.canvas.picture == reference_)
        pane.error = 0;
    else if (const auto error = pane.measuring.follow(
                 workspace.editor, {shown.version(), reference_->shown().version()}, measure))
        pane.error = error;

    const Vec2 corner = area.corner + Vec2(look.px(12), look.px(6));
    const double width = area.size.x - look.px(24);
    const bool is_narrow = width < look.px(220);
    const std::string size = fmt::format(
        "{}{} · {}", count_of(depth.planes, "plane"), is_narrow ? "" : " · " + describe_levels(depth),
        count_of(workspace.editor.scene().frame.memory_bytes(depth.planes), "byte"));
    draw_text(corner, shortened(size, look.text, width), look.text, look.palette.text);
    if (const double used = text_size(size, look.text).x + look.px(10);
        depth.palette && width > used + look.px(20))
        draw_palette(depth, {corner + Vec2(used, look.px(2)), {width - used, look.px(12)}});

    const Vec2 second = corner + Vec2(0, look.px(20));
    if (!pane.error)
        return draw_text(second, "Drawing…", look.text, look.palette.faint);
    const std::string ratio = pane.error == 0 ? "exact" : fmt::format("PSNR {:.1f} dB", psnr(*pane.error));
    std::string error = pane.error == 0 ? "The same as 24-bit"
                        : is_narrow     ? ratio
                                        : fmt::format("{} · RMS error {:.1f} of 255", ratio, *pane.error);
    double used = 0;
    if (workspace.hovered && shown.buffer().bounds().contains(*workspace.hovered)) {
        error = ratio;
        used = width - text_size(error, look.text).x;
        const Stored value = shown.buffer().read(*workspace.hovered);
        draw_text(second,
                  shortened(fmt::format("{} → {}", depth.bits(value), to_hex(depth.decode(value))),
                            look.small, used - look.px(8)),
                  look.small, look.palette.text);
    }
    draw_text(second + Vec2(used, 0), shortened(error, look.text, width - used), look.text,
              look.palette.faint);
}

} // namespace rasterscope
