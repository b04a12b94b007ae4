#include "ui/shell/help.hpp"

#include "editor/tools.hpp"
#include "embedded/embedded.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {

void draw_key_help(const Look& look, bool for_lab) {
    using Rows = std::vector<std::pair<std::string_view, std::string_view>>;
    const std::string tool_keys =
        join(all_tools(), " ", [](const ToolInfo& info) { return static_cast<char>(info.key - 'a' + 'A'); });
    const Rows rows{
        {"Ctrl+L", "Type a problem. Tab completes, Down lists examples, and Enter shows it"},
        {"F5", "Present: Space, the arrows, Page Up and Page Down step"},
        {"Ctrl+T", "Show or fold away the tools"},
        {"Drag", "Move a shape, a clip window or a handle"},
        {"Shift + drag", "Keep to steps of 45°"},
        {"Shift + arrows", "Move the selection by one pixel"},
        {"Double-click", "Add a vertex to a side, or remove one"},
        {"Wheel, + and −", "Zoom"},
        {"Right or middle drag", "Pan; so does a drag on empty space"},
        {"F, Z", "Fit the buffer; zoom to the selected shape"},
        {tool_keys, "The tools, in order"},
        {"R", "Transform the selected shape; Shift keeps its proportions, or turns by 15°"},
        {"Space", "Play or pause"},
        {"Left, Right", "One step back or forward"},
        {"Home, End", "The start, the last step"},
        {"Click a pixel", "List what wrote it; in practice, give it as the answer"},
        {"Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"},
        {"Ctrl+D, Del", "Duplicate, delete"},
        {"Page Up, Page Down", "Draw the shape earlier or later"},
        {"Ctrl+R", "Pose a fresh problem for the selected algorithm"},
        {"Ctrl+N, O, S, I, E, Q", "New, open, save (with Shift, save as), insert an image, export PNG, quit"},
        {"Esc", "Cancel a drag, stop stepping, or clear the selection"},
        {"Ctrl+1 to 4", "The views"},
    };
    const Rows lab_rows{
        {"Drag", "Pan"},
        {"Wheel, + and −, F", "Zoom; fit the screen"},
        {"Space", "Play or pause"},
        {"Left, Right", "One call back or forward"},
        {"Home, End", "The start, the last call"},
        {"Click a pixel", "List the calls that write it"},
        {"Click a line of the source", "Go to its next call"},
        {"Esc", "Show the last picture"},
        {"Ctrl+E, Q", "Export PNG, quit"},
    };
    for (const auto& [keys, effect] : for_lab ? lab_rows : rows) {
        label(keys, look.palette.faint);
        ImGui::SameLine(look.px(220));
        label(effect);
    }
}

void draw_about(const Look& look) {
    label(fmt::format("rasterscope {}: a microscope for raster graphics.", program_version()));
    label(fmt::format("Built on Dear ImGui {}, GLFW, glad and GLM.", ImGui::GetVersion()),
          look.palette.faint);
    label("Set in Inter and JetBrains Mono, both under the SIL Open Font License.", look.palette.faint);
}

} // namespace rasterscope
