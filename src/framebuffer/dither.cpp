#include "framebuffer/dither.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

#include <algorithm>

namespace rasterscope {
namespace {

using Channels = glm::vec3;

Channels channels_of(Color color) {
    return {color.red, color.green, color.blue};
}

Color color_of(Channels channels) {
    const glm::u8vec3 whole = glm::clamp(channels, 0.0F, 255.0F) + 0.5F;
    return {whole.r, whole.g, whole.b};
}

Stored ordered_value(Color color, const Depth& depth, int rank) {
    if (depth.kind == Depth::Kind::indexed) {
        const Stored first = depth.encode(color);
        const Channels from = channels_of(depth.decode(first));
        const Channels offset = channels_of(color) - from;
        // Go on past the colour, away from its nearest entry, until another entry is nearer.
        Stored second = first;
        for (int reach = 2; second == first && reach <= 64 && offset != Channels(); reach *= 2)
            second = depth.encode(color_of(from + static_cast<float>(reach) * offset));
        const Channels way = channels_of(depth.decode(second)) - from;
        return static_cast<float>(2 * rank + 1) * glm::dot(way, way) < 128 * glm::dot(offset, way) ? second
                                                                                                   : first;
    }
    const auto level = [&, top = depth.top_level()](unsigned channel) {
        // A level is shown rounded, so the colour that it shows may lie a little to one side of it.
        if (const unsigned nearest = (channel * top + 127) / 255; (nearest * 255 + top / 2) / top == channel)
            return nearest;
        const unsigned scaled = channel * top;
        return scaled / 255 + (255U * static_cast<unsigned>(2 * rank + 1) < 128 * (scaled % 255) ? 1 : 0);
    };
    const int shift = depth.planes_per_gun();
    return depth.is_gray() ? level(luma(color))
                           : level(color.red) << 2 * shift | level(color.green) << shift | level(color.blue);
}

} // namespace

int bayer_rank(Point p) {
    // The matrix doubles as [4M, 4M + 2; 4M + 3, 4M + 1], so each bit of x and y gives one base-4 digit.
    int rank = 0;
    for (int bit = 0; bit < 3; ++bit)
        rank = 4 * rank + static_cast<int>(2 * ((p.x ^ p.y) >> bit & 1) + (p.y >> bit & 1));
    return rank;
}

void ordered_dither(const Layer& layer, const Depth& depth, const StorePixel& store) {
    for_each_pixel(layer.bounds(), [&](Point p) {
        if (const std::optional<Color> color = layer.at(p))
            store(p, ordered_value(*color, depth, bayer_rank(p)));
    });
}

void floyd_steinberg(const Layer& layer, const Depth& depth, YAxis y_axis, const StorePixel& store) {
    const Rect& bounds = layer.bounds();
    // The errors owed to this row and to the next, with a spare place at each end.
    std::vector<Channels> here(bounds.columns.size() + 2);
    std::vector<Channels> below(here.size());
    for (Coord row = 0; row < bounds.rows.size(); ++row) {
        const Coord y = y_axis == YAxis::up ? bounds.rows.last - row : bounds.rows.first + row;
        for (std::size_t i = 1; i + 1 < here.size(); ++i) {
            const Point p{bounds.columns.first + static_cast<Coord>(i) - 1, y};
            const std::optional<Color> color = layer.at(p);
            if (!color)
                continue;
            Channels wanted = here[i] + (depth.is_gray() ? Channels(static_cast<float>(luma(*color)))
                                                         : channels_of(*color));
            // A palette may not reach the colour at all, and the error would then grow without end.
            if (depth.kind == Depth::Kind::indexed)
                wanted = glm::clamp(wanted, 0.0F, 255.0F);
            const Stored value = depth.encode(color_of(wanted));
            store(p, value);

            const Channels sixteenth = (wanted - channels_of(depth.decode(value))) / 16.0F;
            here[i + 1] += 7.0F * sixteenth;
            below[i - 1] += 3.0F * sixteenth;
            below[i] += 5.0F * sixteenth;
            below[i + 1] += sixteenth;
        }
        checkpoint();
        std::swap(here, below);
        std::fill(below.begin(), below.end(), Channels());
    }
}

} // namespace rasterscope
