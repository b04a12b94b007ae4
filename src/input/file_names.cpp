#include "input/file_names.hpp"

#include "input/names.hpp"
#include "input/unicode.hpp"

#include <charconv>

namespace rasterscope {
namespace {

constexpr std::string_view bytes_mark = "bytes:";

} // namespace

std::string name_as_text(const std::string& name) {
    if (join(decode_utf8(name), "", encode_utf8) == name)
        return name;
    return std::string(bytes_mark) + join(name, "", [](unsigned char byte) {
               return byte < 0x80 && byte != '%' ? encode_utf8(byte) : fmt::format("%{:02X}", byte);
           });
}

std::string name_from_text(const std::string& text) {
    if (!text.starts_with(bytes_mark))
        return text;
    std::string name;
    for (std::size_t i = bytes_mark.size(); i < text.size(); ++i) {
        auto byte = static_cast<unsigned char>(text[i]);
        if (byte == '%' && i + 2 < text.size()) {
            std::from_chars(&text[i + 1], &text[i + 3], byte, 16);
            i += 2;
        }
        name += static_cast<char>(byte);
    }
    // A file may really be called so.
    return name_as_text(name) == text ? name : text;
}

} // namespace rasterscope
