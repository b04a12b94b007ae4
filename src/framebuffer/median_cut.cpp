#include "framebuffer/median_cut.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>
#include <utility>

namespace rasterscope {
namespace {

struct Sample {
    std::array<std::uint8_t, 3> channels;
    double pixels;
};

struct ColorBox {
    explicit ColorBox(std::span<Sample> members) : samples(members) {
        std::array<double, 3> spread{};
        for (const Sample& sample : samples)
            pixels += sample.pixels;
        for (std::size_t c = 0; c < 3; ++c) {
            for (const Sample& sample : samples)
                mean[c] += sample.channels[c] * sample.pixels / pixels;
            for (const Sample& sample : samples)
                spread[c] += (sample.channels[c] - mean[c]) * (sample.channels[c] - mean[c]) * sample.pixels;
        }
        widest = std::max_element(spread.begin(), spread.end()) - spread.begin();
        error = samples.size() > 1 ? spread[0] + spread[1] + spread[2] : 0;
    }

    std::span<Sample> samples;
    double pixels = 0;
    std::array<double, 3> mean{};
    std::size_t widest = 0;
    double error = 0;
};

/// Each colour once, with its count. A picture of very many colours has them grouped by their highest bits.
std::vector<Sample> histogram_of(const FrameBuffer& picture) {
    constexpr std::size_t most_samples = 40'000;
    std::unordered_map<Stored, Coord> counts;
    Stored mask = 0xffffff;
    const Rect& bounds = picture.bounds();
    for (Coord y = bounds.rows.first; y <= bounds.rows.last; ++y) {
        for (Coord x = bounds.columns.first, end = x; x <= bounds.columns.last; x = end) {
            while (end <= bounds.columns.last && picture.read({end, y}) == picture.read({x, y}))
                ++end;
            counts[picture.read({x, y}) & mask] += end - x;
        }
        checkpoint();
        while (counts.size() > most_samples) {
            mask &= (mask << 1) & 0xfefefe;
            for (const auto& [value, count] : std::exchange(counts, {}))
                counts[value & mask] += count;
        }
    }
    std::vector<Sample> samples;
    for (const auto& [value, count] : counts) {
        const Color middle = rgb24.decode(value | (~mask >> 1 & ~mask & 0x7f7f7f));
        samples.push_back({{middle.red, middle.green, middle.blue}, static_cast<double>(count)});
    }
    // The map's order is no part of the result.
    std::sort(samples.begin(), samples.end(),
              [](const Sample& a, const Sample& b) { return a.channels < b.channels; });
    return samples;
}

/// Sorts the box's samples, and returns how many go into its first half: at least one, and not all.
std::size_t median_of(const ColorBox& box) {
    std::stable_sort(
        box.samples.begin(), box.samples.end(),
        [c = box.widest](const Sample& a, const Sample& b) { return a.channels[c] < b.channels[c]; });
    std::size_t count = 1;
    for (double below = box.samples[0].pixels;
         count + 1 < box.samples.size() && below + box.samples[count].pixels / 2 < box.pixels / 2;)
        below += box.samples[count++].pixels;
    return count;
}

} // namespace

std::vector<Color> median_cut(const FrameBuffer& picture, std::size_t count) {
    std::vector<Sample> samples = histogram_of(picture);
    std::vector<ColorBox> boxes{ColorBox(samples)};
    while (boxes.size() < std::min(count, samples.size())) {
        ColorBox& worst =
            *std::max_element(boxes.begin(), boxes.end(),
                              [](const ColorBox& a, const ColorBox& b) { return a.error < b.error; });
        const std::size_t half = median_of(worst);
        const ColorBox second(worst.samples.subspan(half));
        worst = ColorBox(worst.samples.first(half));
        boxes.push_back(second);
        checkpoint();
    }

    std::vector<Color> colors(boxes.size());
    std::transform(boxes.begin(), boxes.end(), colors.begin(), [](const ColorBox& box) {
        const auto level = [&](std::size_t c) {
            return static_cast<std::uint8_t>(round_half_up(box.mean[c]));
        };
        return Color{level(0), level(1), level(2)};
    });
    std::stable_sort(colors.begin(), colors.end(), [](Color a, Color b) { return luma(a) < luma(b); });
    return colors;
}

} // namespace rasterscope
