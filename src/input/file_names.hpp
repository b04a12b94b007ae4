#pragma once

#include <string>

namespace rasterscope {

/// A file's name is any bytes, and JSON holds only text. A name that is not UTF-8 becomes "bytes:" and the
/// name, with %XX for each byte past ASCII and for a %. Any other stays as it is.
std::string name_as_text(const std::string& name);
std::string name_from_text(const std::string& text);

} // namespace rasterscope
