#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// The step's explanation; or when nothing is being stepped the result, or else the first step's.
std::string sentence_for(const Workspace& workspace, const Run& run);

/// What stands in the sentence's place while there is nothing to step through.
std::string hint_for(const Workspace& workspace);

/// The algorithm with its conventions, and what is worked out before the first step.
std::string caption_for(const Workspace& workspace, const Run& run);

/// The height of some words in `width`, up to a few lines.
double words_height(const std::string& text, ImFont* font, double width);
/// Words that are wrapped to the area, and scroll if they are more than it holds.
void draw_words(const char* id, const std::string& text, const Area& area, ImFont* font, Color color,
                const Look& look);

} // namespace rasterscope
