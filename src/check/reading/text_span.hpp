#pragma once

#include <cstdint>

namespace rasterscope {

/// Bytes of an answer as it was typed.
struct TextSpan {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

} // namespace rasterscope
