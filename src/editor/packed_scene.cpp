#include "editor/packed_scene.hpp"

#include "input/limits.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"

#define ZLIB_CONST
#include <zlib.h>

namespace rasterscope {
namespace {

constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::string base64_encoded(std::string_view bytes) {
    std::string text;
    unsigned bits = 0;
    int count = 0;
    for (const char byte : bytes) {
        bits = bits << 8 | static_cast<unsigned char>(byte);
        for (count += 8; count >= 6; count -= 6)
            text += base64_digits[bits >> (count - 6) & 63];
    }
    return count > 0 ? text + base64_digits[bits << (6 - count) & 63] : text;
}

/// Either alphabet, with or without padding.
std::string base64_decoded(std::string_view text) {
    std::string bytes;
    std::size_t bits = 0;
    int count = 0;
    for (const char c : text.substr(0, text.find_last_not_of('=') + 1)) {
        const std::size_t digit = base64_digits.find(c == '+' ? '-' : c == '/' ? '_' : c);
        if (digit == std::string_view::npos)
            fail("it is not base64, so the link has been changed on its way");
        bits = bits << 6 | digit;
        if ((count += 6) >= 8)
            bytes += static_cast<char>(bits >> (count -= 8) & 255);
    }
    return bytes;
}

std::string deflated(const std::string& text) {
    uLongf size = compressBound(text.size());
    std::string bytes(size, '\0');
    if (compress(reinterpret_cast<Bytef*>(bytes.data()), &size, reinterpret_cast<const Bytef*>(text.data()),
                 text.size()) != Z_OK)
        throw std::bad_alloc();
    return bytes.substr(0, size);
}

/// From zlib's or gzip's format, whose checksums show any damage.
std::string inflated(const std::string& bytes) {
    constexpr int either_header = 32;
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    if (inflateInit2(&stream, MAX_WBITS + either_header) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> ender(&stream, inflateEnd);
    std::string text;
    std::array<Bytef, 16384> block{};
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = block.data();
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            fail("{}", status == Z_BUF_ERROR ? "it ends early, so the link has been cut short"
                                             : "it is damaged, or was not compressed by zlib or gzip");
        text.append(block.begin(), block.end() - stream.avail_out);
        if (text.size() > limits::linked_scene_bytes)
            fail("it inflates past the limit of {} MiB for a scene in a link",
                 limits::linked_scene_bytes >> 20);
    }
    if (stream.avail_in > 0)
        fail("something follows its end");
    return text;
}

} // namespace

std::string packed_scene(const Scene& scene) {
    const auto refuse = [] { fail("this scene is too large for a link. Save it, and share the file"); };
    // The address is made after every edit, so a large scene is refused before it is written out.
    constexpr std::size_t most_points = 20'000;
    std::size_t points = 0;
    for (const Shape& shape : scene.shapes) {
        points += shape.as<Polygon>() != nullptr    ? shape.as<Polygon>()->points.size()
                  : shape.as<Polyline>() != nullptr ? shape.as<Polyline>()->points.size()
                                                    : 2;
        if (points > most_points)
            refuse();
    }
    Scene renamed = scene;
    rename_links(renamed, {});
    const std::string text = scene_text(renamed);
    std::string packed = text.size() <= limits::linked_scene_bytes ? base64_encoded(deflated(text)) : "";
    constexpr std::size_t room_for_place = 200;
    if (packed.empty() || packed.size() + room_for_place > limits::link_characters)
        refuse();
    return packed;
}

Scene unpacked_scene(std::string_view packed) {
    return parse_scene(inflated(base64_decoded(packed)));
}

} // namespace rasterscope
