#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace rasterscope {

/// A text field of Dear ImGui holds 16 bits a character, and ends at a NUL. So while text is in one, a
/// character of 16 bits stands in for each that is wider, for a NUL and for each byte that is not UTF-8.
///
/// The stand-ins are Chinese and Korean letters, which the window has no font for. Those letters get
/// stand-ins too.
class StandIns {
public:
    /// Empty if there are no stand-ins left.
    std::optional<std::string> disguised(std::string_view text);
    std::string revealed(std::string_view text) const;

    /// Makes room if they run short. No field may have the keyboard.
    void tidy();

private:
    static constexpr char32_t first = 0x3400;
    static constexpr std::size_t count = 0xd800 - first;

    std::vector<std::string> originals_;
    std::unordered_map<std::string, char32_t> given_;
};

} // namespace rasterscope
