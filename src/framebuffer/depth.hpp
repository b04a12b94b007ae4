#pragma once

#include "framebuffer/color_map.hpp"
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rasterscope {

/// The bits that a pixel holds, one from each plane. Plane 0 is the least significant.
using Stored = std::uint32_t;

/// How many bit planes a frame buffer has, and what they mean.
struct Depth {
    enum class Kind : std::uint8_t { mono, gray, rgb, indexed };

    Kind kind = Kind::rgb;
    int planes = 24;
    /// An indexed depth gets this when a scene is drawn at it. Until then it reads as gray.
    std::shared_ptr<const ColorMap> palette{};

    bool is_gray() const { return kind == Kind::mono || kind == Kind::gray; }
    /// How many groups the planes form. Indexed planes are one, and their table drives three guns.
    int guns() const { return kind == Kind::rgb ? 3 : 1; }
    int planes_per_gun() const { return planes / guns(); }
    Stored top_level() const { return (Stored{1} << planes_per_gun()) - 1; }
    std::int64_t value_count() const { return std::int64_t{1} << planes; }

    /// The value that stands for `color`. In colour, red takes the highest planes.
    Stored encode(Color color) const {
        return planes == 24 && !palette ? Stored{color.red} << 16 | Stored{color.green} << 8 | color.blue
                                        : nearest_value(color);
    }

    /// What the screen shows for `value`, unless a look-up table says otherwise.
    Color decode(Stored value) const;

    /// The planes of `value` as digits, highest first, with a space between guns.
    std::string bits(Stored value) const;

    std::string name() const;
    bool operator==(const Depth& other) const;

private:
    Stored nearest_value(Color color) const;
};

inline const Depth mono{Depth::Kind::mono, 1};
inline const Depth rgb24{Depth::Kind::rgb, 24};

inline Depth gray(int planes) {
    return {Depth::Kind::gray, planes};
}

/// Colours past what the planes can address are left out.
Depth indexed(int planes, std::vector<Color> palette);

/// mono, gray1 to gray8, rgb3 to rgb24, and indexed1 to indexed8.
std::vector<Depth> all_depths();
Depth parse_depth(std::string_view name);

} // namespace rasterscope
