#pragma once

#include <string_view>

namespace rasterscope {

/// Whether a text writes three and a half as 3,5. It does if it has a point like (3,5; 2), or a sum like
/// 3,5 + 2 and no point like (3,5). With a row like 1,3,5 it does not.
bool has_decimal_commas(std::string_view text);

} // namespace rasterscope
