#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace rasterscope {

/// The character that each of a font's codes stands for, or 0, if its encoding is known. `encoding` is as X11
/// or iconv names it, such as "koi8-r" or "jisx0208.1983-0", or is "symbol" for Adobe's.
std::optional<std::u32string> characters_of(std::span<const unsigned> codes, const std::string& encoding);

} // namespace rasterscope
