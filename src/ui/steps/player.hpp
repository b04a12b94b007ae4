#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// One row: what to step through and to compare it with, the buttons that play and step, the scrubber and the
/// speed.
void draw_player(Workspace& workspace);
/// In a narrow panel it takes two rows.
double player_height(const Workspace& workspace, double width);

/// Of those, the buttons, the scrubber and the speed; and a switch for `decimals`, unless that is null.
void draw_transport(Playhead& playhead, bool* decimals, const Look& look);

} // namespace rasterscope
