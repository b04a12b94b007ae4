#include "ui/widgets/stand_ins.hpp"

#include "input/unicode.hpp"

#include <algorithm>

namespace rasterscope {

std::optional<std::string> StandIns::disguised(std::string_view text) {
    std::string shown;
    shown.reserve(text.size());
    while (!text.empty()) {
        const std::size_t plain =
            std::find_if(text.begin(), text.end(), [](char c) { return c == 0 || (c & 0x80) != 0; }) -
            text.begin();
        shown += text.substr(0, plain);
        text.remove_prefix(plain);
        if (text.empty())
            break;
        const char* start = text.data();
        const char32_t character = take_character(text).value_or(0);
        const std::string original(start, text.data());
        if (character != 0 && character < first) {
            shown += original;
            continue;
        }
        if (!given_.contains(original)) {
            if (originals_.size() == count)
                return std::nullopt;
            given_[original] = first + static_cast<char32_t>(originals_.size());
            originals_.push_back(original);
        }
        shown += encode_utf8(given_[original]);
    }
    return shown;
}

std::string StandIns::revealed(std::string_view text) const {
    std::string original;
    for (const char32_t character : decode_utf8(text))
        original +=
            character - first < originals_.size() ? originals_[character - first] : encode_utf8(character);
    return original;
}

void StandIns::tidy() {
    if (originals_.size() > count / 2)
        *this = {};
}

} // namespace rasterscope
