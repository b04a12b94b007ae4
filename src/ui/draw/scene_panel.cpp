#include "ui/draw/scene_panel.hpp"

#include "editor/off_buffer.hpp"
#include "scene/shape_types.hpp"
#include "ui/widgets/entry_list.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {
namespace {

void draw_tools(Workspace& workspace) {
    const Look& look = workspace.look;
    const double gap = look.px(4);
    const double width = ImGui::GetContentRegionAvail().x;
    const auto columns =
        static_cast<std::size_t>(std::max(1.0, (width + gap) / (look.icon_width() + look.px(2) + gap)));
    const Vec2 size{std::floor((width + gap) / static_cast<double>(columns)) - gap,
                    look.icon_width() + look.px(2)};
    for (std::size_t i = 0; i < all_tools().size(); ++i) {
        const ToolInfo& info = all_tools()[i];
        if (i % columns != 0)
            ImGui::SameLine(0, static_cast<float>(gap));
        const Area area{vec(ImGui::GetCursorScreenPos()), size};
        const bool on = workspace.gestures.tool() == info.tool;
        if (toggle(fmt::format("##{}", info.title), on,
                   fmt::format("{} ({:c})\n{}", info.title, info.key - 'a' + 'A', info.hint), look, size))
            workspace.gestures.set_tool(info.tool);
        draw_icon(info.tool, area,
                  on                        ? white
                  : makes_window(info.tool) ? mix(window_color, look.palette.text, 1, 5)
                                            : look.palette.text,
                  look);
    }
}

template <class MakeEntry>
void draw_list(Workspace& workspace, const Area& area, Focus kind, std::size_t count, bool scroll,
               MakeEntry entry_at) {
    const Look& look = workspace.look;
    Selection& selection = workspace.editor.selection;
    const std::optional<std::size_t> selected = kind == Focus::shape ? selection.shape : selection.window;
    const Panel panel(kind == Focus::shape ? "shapes" : "windows", area, look, Panel::Style::plain);
    if (count == 0)
        label(kind == Focus::shape ? "Pick a tool and draw."
              : look.is_touched    ? "Pick an orange tool and drag."
                                   : "Press W and drag.",
              look.palette.faint);
    if (scroll && selected)
        scroll_to_show(entry_height(look) * static_cast<double>(*selected), entry_height(look));
    const auto clicked = draw_entries(count, look, [&](std::size_t index) {
        ListEntry entry = entry_at(index);
        entry.highlight = selected != index ? 0 : selection.focus == kind ? 0.38 : 0.15;
        return entry;
    });
    if (clicked && !workspace.gestures.busy())
        selection.select(kind, *clicked);
}

void draw_shape_heading(Workspace& workspace) {
    Editor& editor = workspace.editor;
    const Look& look = workspace.look;
    ImGui::AlignTextToFramePadding();
    heading("Shapes", look);
    align_right(2 * look.icon_width() + look.px(4));
    for (const int direction : {-1, 1}) {
        if (icon_button(direction < 0 ? Icon::up : Icon::down,
                        direction < 0 ? "Draw it earlier, under the others (Page Up)"
                                      : "Draw it later, over the others (Page Down)",
                        look, editor.can_reorder(direction) && !workspace.gestures.busy()))
            editor.reorder(direction);
        if (direction < 0)
            ImGui::SameLine(0, look.px(4));
    }
}

} // namespace

void ScenePanel::draw(Workspace& workspace, const Verdicts& verdicts, const Area& area) {
    const Look& look = workspace.look;
    const Scene& scene = workspace.editor.scene();
    const Panel panel("scene", area, look);
    const bool scroll = std::exchange(seen_, workspace.editor.selection) != workspace.editor.selection;
    draw_tools(workspace);
    draw_shape_heading(workspace);

    Area lists = remaining_area();
    Area windows = lists.cut_bottom(
        look.px(28) +
        entry_height(look) * static_cast<double>(std::clamp<std::size_t>(scene.windows.size(), 1, 3)));
    draw_list(workspace, lists, Focus::shape, scene.shapes.size(), scroll, [&](std::size_t i) {
        const Shape& shape = scene.shapes[i];
        ListEntry entry{shape.color, std::string(type_of(shape.geometry).title), describe(shape),
                        "Click to select it"};
        if (is_off_buffer(shape, scene) && (i >= verdicts.size() || !verdicts[i])) {
            entry.help = "It lies outside the frame buffer. Click to select it";
            entry.tag = "off buffer";
            entry.tag_color = window_color;
        } else if (!shape.clipped && !scene.windows.empty()) {
            entry.help = "Its Clipped box is unticked, so it ignores the clip windows. Click to select it";
            entry.tag = "free";
            entry.tag_color = {0xb0, 0xb8, 0xc8};
        } else if (i < verdicts.size() && verdicts[i]) {
            entry.tag = name_of(*verdicts[i]);
            entry.tag_color = color_of(*verdicts[i]);
        }
        return entry;
    });
    draw_text(windows.cut_top(look.px(28)).corner + Vec2(0, look.px(8)), "Clip windows", look.bold,
              look.palette.text);
    draw_list(workspace, windows, Focus::window, scene.windows.size(), scroll, [&](std::size_t i) {
        return ListEntry{window_color, fmt::format("Window {}", i + 1),
                         scene.windows[i].options.keep == Keep::inside ? "keeps inside" : "keeps outside",
                         "Click to select it"};
    });
}

} // namespace rasterscope
