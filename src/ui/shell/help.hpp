#pragma once

#include "ui/widgets/look.hpp"

namespace rasterscope {

void draw_key_help(const Look& look, bool for_lab);
void draw_lab_help(const Look& look);
/// A sentence, with no full stop.
std::string how_to_run_lab();
void draw_about(const Look& look);

} // namespace rasterscope
