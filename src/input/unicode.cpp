#include "input/unicode.hpp"

#include "input/checkpoint.hpp"
#include "input/error.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace rasterscope {
namespace {

bool is_surrogate(char32_t unit) {
    return unit >= 0xd800 && unit <= 0xdfff;
}

std::string decode_utf16(std::string_view bytes, bool big_endian) {
    const auto unit = [&](std::size_t at) -> char32_t {
        if (at + 1 >= bytes.size())
            fail("the UTF-16 text ends in the middle of a character");
        return static_cast<unsigned char>(bytes[at + (big_endian ? 0 : 1)]) * 256U +
               static_cast<unsigned char>(bytes[at + (big_endian ? 1 : 0)]);
    };
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        char32_t character = unit(at);
        if (character >> 10 == 0x36 && unit(at + 2) >> 10 == 0x37) {
            at += 2;
            character = 0x10000 + ((character & 0x3ff) << 10 | (unit(at) & 0x3ff));
        }
        text += encode_utf8(character);
    }
    return text;
}

} // namespace

std::optional<char32_t> take_character(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80)
        return lead;
    const std::size_t more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc0 || lead > 0xf4 || text.size() < more)
        return std::nullopt;
    char32_t character = lead & (0x3fU >> more);
    for (const char byte : text.substr(0, more)) {
        if ((byte & 0xc0) != 0x80)
            return std::nullopt;
        character = character << 6 | (byte & 0x3f);
    }
    constexpr std::array<char32_t, 4> least{0, 0x80, 0x800, 0x10000};
    if (character < least[more] || character > 0x10ffff || is_surrogate(character))
        return std::nullopt;
    text.remove_prefix(more);
    return character;
}

std::u32string decode_utf8(std::string_view text) {
    std::u32string characters;
    while (!text.empty())
        characters += take_character(text).value_or(U'\ufffd');
    return characters;
}

std::string encode_utf8(char32_t character) {
    if (character < 0x80)
        return {static_cast<char>(character)};
    const int more = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : 1;
    std::string bytes{static_cast<char>((0xff80U >> more) | (character >> (6 * more)))};
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6)
        bytes += static_cast<char>(0x80 | (character >> shift & 0x3f));
    return bytes;
}

std::string decode_text_file(std::string bytes) {
    // Without a mark, UTF-16 shows by the zero half of its first character.
    const bool two = bytes.size() >= 2;
    if (bytes.starts_with("\xff\xfe") || (two && bytes[0] != 0 && bytes[1] == 0))
        bytes = decode_utf16(bytes, false);
    else if (bytes.starts_with("\xfe\xff") || (two && bytes[0] == 0 && bytes[1] != 0))
        bytes = decode_utf16(bytes, true);
    if (bytes.starts_with("\xef\xbb\xbf"))
        bytes.erase(0, 3);

    std::size_t line = 1;
    for (std::string_view rest = bytes; !rest.empty();) {
        const char32_t character = take_character(rest).value_or(0);
        if (character == 0)
            fail("line {} is not UTF-8 or UTF-16 text; if this is a text file, save it as UTF-8", line);
        line += character == '\n' ? 1 : 0;
        if (rest.size() % 0x10000 == 0)
            checkpoint();
    }
    return bytes;
}

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find_first_of("\r\n")));
        text.remove_prefix(lines.back().size());
        text.remove_prefix(std::min<std::size_t>(text.size(), text.starts_with("\r\n") ? 2 : 1));
    }
    return lines;
}

std::string abridged(std::string_view text, std::size_t most) {
    if (text.size() <= most)
        return std::string(text);
    const auto start_of_character = [&](std::size_t at) {
        for (int tries = 0; tries < 3 && (text[at] & 0xc0) == 0x80; ++tries)
            --at;
        return at;
    };
    const std::size_t first = start_of_character(most / 2);
    const std::size_t end = start_of_character(text.size() - most / 2);
    return fmt::format("{} [… {} more bytes …] {}", text.substr(0, first), end - first, text.substr(end));
}

std::size_t character_count(std::string_view text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xc0) != 0x80; });
}

bool starts_with_byte_order_mark(std::string_view bytes) {
    return bytes.starts_with("\xef\xbb\xbf") || bytes.starts_with("\xff\xfe") ||
           bytes.starts_with("\xfe\xff");
}

} // namespace rasterscope
