#pragma once

#include "ui/shell/commands.hpp"

namespace rasterscope {

/// The menus, the views' tabs, and if there is room the Draw view's depth and plane. Returns the command that
/// was picked.
const Command* draw_menu_bar(Workspace& workspace, const std::vector<Command>& commands, const Area& area);

/// The buffer's size, a hint or the last notice, the pixel under the pointer, and the zoom.
void draw_status_bar(Workspace& workspace, const Area& area);

/// An error takes the status bar's place, and grows upwards if it is long, so that nothing else moves. In a
/// compact window, so does any notice.
void draw_notice_bar(Workspace& workspace, const Area& area);

} // namespace rasterscope
