#pragma once

#include <string>

namespace rasterscope {

/// A page has no folders to list, no compiler and nothing to quit, and may be closed without a question.
bool in_browser();

/// The page's own address, up to its #. On the desktop it is RASTERSCOPE_SITE, and may be empty.
std::string site_address();

/// `text` with each shortcut in it, such as Ctrl+L, as it is typed here. A browser has its own use for most.
std::string with_local_keys(std::string text);

/// The lines that a shader starts with.
const char* shader_preamble();

} // namespace rasterscope
