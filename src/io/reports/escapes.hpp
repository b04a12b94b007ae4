#pragma once

#include <string>
#include <string_view>

namespace rasterscope {

// Any text, made to stay text in a document.

/// A spreadsheet would run text that begins like a formula, so that gets an apostrophe.
std::string csv_text(std::string_view text);

std::string markdown_text(std::string_view text);

/// It needs no package. A character that plain LaTeX may lack is written as its code point.
std::string latex_text(std::string_view text);

} // namespace rasterscope
