#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// The field or the choices that answer a question of practice, at the cursor.
void draw_practice_row(Workspace& workspace);

void draw_new_problem_button(Workspace& workspace);

/// Poses a fresh problem for the selected algorithm, and stays in the tab that is open.
void pose_new_problem(Workspace& workspace);

} // namespace rasterscope
