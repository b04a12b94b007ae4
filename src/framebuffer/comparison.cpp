#include "framebuffer/comparison.hpp"

#include <cmath>
#include <limits>

namespace rasterscope {

double rms_error(const FrameBuffer& a, const FrameBuffer& b) {
    // A byte is decoded by a table, and 24 bits as they stand.
    const auto with_colors = [](const FrameBuffer& buffer, auto use) {
        const Depth& depth = buffer.depth();
        const auto* words = static_cast<const std::uint32_t*>(buffer.data());
        if (depth.planes == 24)
            return use([words](Coord i) { return unpacked(words[i]); });
        if (buffer.uses_words())
            return use([words, &depth](Coord i) { return depth.decode(words[i]); });
        std::array<Color, 256> table{};
        for (Stored value = 0; value < depth.value_count(); ++value)
            table[value] = depth.decode(value);
        return use([&table, bytes = static_cast<const std::uint8_t*>(buffer.data())](Coord i) {
            return table[bytes[i]];
        });
    };
    const std::int64_t sum = with_colors(a, [&](auto color_a) {
        return with_colors(b, [&, color_a](auto color_b) {
            std::int64_t total = 0;
            constexpr Coord block = 64;
            for (Coord first = 0; first < a.bounds().area(); first += block) {
                const Coord count = std::min(block, a.bounds().area() - first);
                if (first % 0x10000 == 0)
                    checkpoint();
                const Coord alike = a.is_plain(first, count) && b.is_plain(first, count) ? count : 1;
                for (Coord i = first; i < first + count; i += alike)
                    total += alike * squared_distance(color_a(i), color_b(i));
            }
            return total;
        });
    });
    return std::sqrt(static_cast<double>(sum) / static_cast<double>(3 * a.bounds().area()));
}

double psnr(double rms_error) {
    return rms_error == 0 ? std::numeric_limits<double>::infinity() : 20 * std::log10(255 / rms_error);
}

FrameBuffer difference_picture(const FrameBuffer& a, const FrameBuffer& b, int gain) {
    const auto apart = [gain](int u, int v) {
        return static_cast<std::uint8_t>(std::min(gain * std::abs(u - v), 255));
    };
    FrameBuffer picture(a.bounds(), rgb24);
    for_each_pixel(a.bounds(), [&](Point p) {
        const Color u = a.color(p);
        const Color v = b.color(p);
        picture.write(p, rgb24.encode({apart(u.red, v.red), apart(u.green, v.green), apart(u.blue, v.blue)}));
    });
    return picture;
}

} // namespace rasterscope
