#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace rasterscope {

/// Text without its typesetting: Unicode's signs, Markdown, HTML and LaTeX are all spelt as on a keyboard.
struct Untypeset {
    // Signs that a keyboard lacks.
    static constexpr char arrow = '\x01';
    static constexpr char low_plus = '\x02'; ///< in a subscript

    std::string text;
    std::vector<std::uint32_t> source; ///< the offset that each byte came from, and then the end
};

/// Lines keep their numbers, and end with LF.
Untypeset untypeset(std::string_view typed);

inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
/// Each byte of a letter of another script is one too.
inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

} // namespace rasterscope
