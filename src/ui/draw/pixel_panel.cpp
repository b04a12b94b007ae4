#include "ui/draw/pixel_panel.hpp"

#include "scene/shape_types.hpp"
#include "ui/widgets/entry_list.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

void draw_bits(Point pixel, const FrameBuffer& buffer, const Look& look) {
    ImGui::SameLine();
    label(Show()(pixel));
    const std::string hex = to_hex(buffer.color(pixel));
    align_right(text_size(hex, look.text).x + look.px(20));
    draw_swatch(vec(ImGui::GetCursorScreenPos()) + 3.0 * look.scale, buffer.color(pixel), look);
    ImGui::Dummy({look.px(14), look.px(16)});
    ImGui::SameLine();
    label(hex, look.palette.faint);
    const UsingFont font(look.mono);
    const Stored value = buffer.read(pixel);
    label(buffer.depth().guns() == 1 ? fmt::format("{} = {}", buffer.depth().bits(value), value)
                                     : buffer.depth().bits(value));
}

} // namespace

double pixel_panel_height(const Workspace& workspace, std::size_t writes) {
    const auto rows = static_cast<double>(workspace.pinned ? 1 + std::min<std::size_t>(writes, 3) : 0);
    return workspace.look.px(rows > 1 ? 66 : 60) + rows * workspace.look.px(22);
}

std::optional<std::size_t> draw_pixel_panel(const Workspace& workspace, const FrameBuffer& buffer,
                                            const Area& area, std::size_t writes,
                                            const std::function<ListEntry(std::size_t)>& entry_at) {
    const Look& look = workspace.look;
    const Panel panel("pixel", area, look);
    heading("Pixel", look);
    const std::optional<Point> pixel =
        workspace.last_hovered && buffer.bounds().contains(*workspace.last_hovered) ? workspace.last_hovered
                                                                                    : workspace.pinned;
    if (pixel && buffer.bounds().contains(*pixel))
        draw_bits(*pixel, buffer, look);
    else
        label("Click one to see what wrote it.", look.palette.faint);
    if (!workspace.pinned)
        return std::nullopt;

    const std::string place = Show()(*workspace.pinned);
    label(writes == 0 && workspace.editor.pace.waiting ? "Looking…"
          : writes == 0                                ? fmt::format("Nothing wrote {}.", place)
                                                       : fmt::format("{} was written by", place),
          look.palette.faint);
    if (writes == 0)
        return std::nullopt;
    const Panel list("history", remaining_area(), look, Panel::Style::plain);
    const auto clicked =
        draw_entries(writes, look, [&](std::size_t row) { return entry_at(writes - 1 - row); });
    return clicked ? std::optional(writes - 1 - *clicked) : std::nullopt;
}

double PixelPanel::prepare(Workspace& workspace) {
    const Editor& editor = workspace.editor;
    if (workspace.pinned && !editor.scene().frame.bounds().contains(*workspace.pinned))
        workspace.pinned.reset();
    const std::optional<Point> pixel = workspace.pinned;
    const std::pair key(pixel, editor.document.revision());
    auto found = pixel ? job_.follow(editor, key,
                                     [at = *pixel](const Scene& scene) { return pixel_history(scene, at); })
                       : std::nullopt;
    if (!pixel)
        job_.forget();
    if (found || !job_.has_done(key))
        history_ = job_.has_done(key) ? std::move(*found) : std::vector<PixelWrite>();
    return pixel_panel_height(workspace, history_.size());
}

void PixelPanel::draw(Workspace& workspace, const FrameBuffer& buffer, const Area& area) {
    const auto clicked = draw_pixel_panel(workspace, buffer, area, history_.size(), [&](std::size_t write) {
        const Shape& shape = workspace.editor.scene().shapes[history_[write].shape];
        return ListEntry{buffer.depth().decode(history_[write].value),
                         std::string(type_of(shape.geometry).title), describe(shape),
                         "Click to go to the step that wrote it"};
    });
    if (clicked && !workspace.gestures.busy())
        workspace.stepper.go_to_write(workspace.editor, history_[*clicked].shape, *workspace.pinned);
}

} // namespace rasterscope
