#include "framebuffer/depth.hpp"

#include "input/error.hpp"
#include "input/names.hpp"

namespace rasterscope {

// 255 and the top level are both odd, so neither rounding below can meet an exact half.

Stored Depth::nearest_value(Color color) const {
    if (palette)
        return static_cast<Stored>(palette->nearest(color));
    const auto level = [top = top_level()](unsigned channel) { return (channel * top + 127) / 255; };
    if (kind != Kind::rgb)
        return level(luma(color));
    const int shift = planes_per_gun();
    return level(color.red) << 2 * shift | level(color.green) << shift | level(color.blue);
}

Color Depth::decode(Stored value) const {
    if (palette)
        return palette->at(value);
    if (planes == 24)
        return unpacked(value);
    const auto intensity = [top = top_level()](Stored level) {
        return static_cast<std::uint8_t>(((level & top) * 255 + top / 2) / top);
    };
    const int shift = kind == Kind::rgb ? planes_per_gun() : 0;
    return {intensity(value >> 2 * shift), intensity(value >> shift), intensity(value)};
}

std::string Depth::bits(Stored value) const {
    std::string digits;
    for (int plane = planes - 1; plane >= 0; --plane) {
        digits += (value >> plane & 1) != 0 ? '1' : '0';
        if (plane > 0 && plane % planes_per_gun() == 0)
            digits += ' ';
    }
    return digits;
}

std::string Depth::name() const {
    return kind == Kind::mono ? "mono"
                              : fmt::format("{}{}",
                                            kind == Kind::gray  ? "gray"
                                            : kind == Kind::rgb ? "rgb"
                                                                : "indexed",
                                            planes);
}

bool Depth::operator==(const Depth& other) const {
    return kind == other.kind && planes == other.planes &&
           (palette && other.palette ? *palette == *other.palette : palette == other.palette);
}

Depth indexed(int planes, std::vector<Color> palette) {
    palette.resize(std::min(palette.size(), std::size_t{1} << planes));
    return {Depth::Kind::indexed, planes, std::make_shared<ColorMap>(std::move(palette))};
}

std::vector<Depth> all_depths() {
    std::vector<Depth> depths{mono};
    for (int planes = 1; planes <= 8; ++planes)
        depths.push_back(gray(planes));
    for (int planes = 3; planes <= 24; planes += 3)
        depths.push_back({Depth::Kind::rgb, planes});
    for (int planes = 1; planes <= 8; ++planes)
        depths.push_back({Depth::Kind::indexed, planes});
    return depths;
}

Depth parse_depth(std::string_view name) {
    const std::string wanted = lower_case(trimmed(name));
    for (const Depth& depth : all_depths())
        if (depth.name() == wanted)
            return depth;
    fail("unknown depth {}; choose mono, gray1 to gray8, rgb3, rgb6 and so on to rgb24, or indexed1 to "
         "indexed8",
         in_quotes(name));
}

} // namespace rasterscope
