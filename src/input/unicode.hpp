#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rasterscope {

/// The characters of UTF-8 text. A byte that is not UTF-8 becomes U+FFFD.
std::u32string decode_utf8(std::string_view text);
/// Takes one character off the front of `text`. If it is not UTF-8, takes one byte and gives nothing.
std::optional<char32_t> take_character(std::string_view& text);
std::string encode_utf8(char32_t character);
std::size_t character_count(std::string_view text);
/// If `text` has more than `most` bytes, which is at least 8: its start and its end, and how much lies
/// between.
std::string abridged(std::string_view text, std::size_t most);

/// A text file's bytes as UTF-8 with no byte-order mark. Reads UTF-8 and UTF-16; for any other encoding it
/// throws an Error that names the line.
std::string decode_text_file(std::string bytes);

bool starts_with_byte_order_mark(std::string_view bytes);

/// Lines end with LF, CRLF or CR.
std::vector<std::string_view> split_lines(std::string_view text);

} // namespace rasterscope
