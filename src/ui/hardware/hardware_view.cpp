#include "ui/hardware/hardware_view.hpp"

#include "hardware/beam.hpp"
#include "ui/widgets/depth_controls.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {

void HardwareView::draw(Workspace& workspace, Area area) {
    const Scene& scene = workspace.editor.scene();
    if (std::exchange(scenes_started_, workspace.editor.scenes_started) != workspace.editor.scenes_started) {
        workspace.hardware_page = scene.lesson ? scene.lesson->page : workspace.hardware_page;
        for (SlowClock& each : clocks_) {
            each.running = false;
            each.time = 0;
        }
        signal_.reset();
        arithmetic_ = {};
    }
    page_ = workspace.hardware_page;
    const Look& look = workspace.look;
    draw_bar(workspace, area.cut_top(look.bar_height() * (look.is_compact ? 2 : 1)));
    if (page_ == HardwarePage::signal)
        signal_.draw(workspace, clock(), area);
    else if (page_ == HardwarePage::scan)
        scan_.draw(workspace, clock(), refresh_rate_, area);
    else if (page_ == HardwarePage::memory)
        memory_.draw(workspace, clock(), refresh_rate_, area);
    else
        arithmetic_.draw(workspace, refresh_rate_, area);
}

void HardwareView::draw_bar(Workspace& workspace, const Area& area) {
    const bool is_brief = workspace.presenting || workspace.look.is_compact;
    // In the order of HardwarePage.
    const std::array<std::pair<const char*, std::string_view>, 4> tabs{
        {{is_brief ? "Planes" : "Planes to screen",
          "One pixel's way through the register, the look-up table, the DAC and the guns"},
         {is_brief ? "Scan" : "Raster and random scan", "The beam's two ways of drawing the same scene"},
         {"Memories", "How long three kinds of memory take over the scene's writes"},
         {"Arithmetic", "Resolution, memory, colours and times, worked out"}}};
    const Look& look = workspace.look;
    const Panel panel("pages", area, look, Panel::Style::fixed);
    ImGui::SetCursorPos({look.px(12), look.px(3)});
    for (std::size_t i = 0; i < tabs.size(); ++i) {
        if (toggle(tabs[i].first, page_ == static_cast<HardwarePage>(i), tabs[i].second, look))
            workspace.hardware_page = page_ = static_cast<HardwarePage>(i);
        ImGui::SameLine(0, look.px(i + 1 < tabs.size() ? 4 : 24));
    }
    if (look.is_compact)
        ImGui::SetCursorPos({look.px(12), look.bar_height()});
    if (page_ != HardwarePage::arithmetic)
        clock().draw_controls(look);
    else
        ImGui::Dummy({});
    align_right(look.px(112));
    if (Depth depth = workspace.editor.scene().frame.depth; choose_depth(depth, look))
        workspace.editor.document.edit().frame.depth = depth;
}

void HardwareView::advance(double seconds, const Frame& frame) {
    // The memories' clock counts no retrace.
    clock().advance(seconds, page_ == HardwarePage::memory ? frame.width * frame.height
                                                           : Sweep{frame.width, frame.height}.frame_time());
    signal_.advance(seconds, frame.depth);
}

void HardwareView::toggle_running() {
    clock().running = !clock().running && page_ != HardwarePage::arithmetic;
}

} // namespace rasterscope
