#pragma once

#include <imgui.h>

#include <string>
#include <string_view>

namespace rasterscope {

// The fonts have thousands of letters, and Dear ImGui prepares all that it is to draw beforehand. So it is
// given only the blocks of Unicode that have been met.

/// Call it for text that is to be drawn. A letter that is new shows from the next frame on.
void note_letters(std::string_view text);
/// Whether the fonts should be made again.
bool has_new_letters();

/// One of the built-in fonts. It takes the letters that it lacks from the others, and shows U+FFFD for the
/// rest.
ImFont* add_font(std::string_view name, float size);
/// Call it after the last add_font.
void build_fonts();

/// For a control's title, which Dear ImGui would end at "##" or at a NUL.
std::string as_title(std::string_view text);

} // namespace rasterscope
