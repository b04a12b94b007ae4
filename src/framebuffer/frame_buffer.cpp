#include "framebuffer/frame_buffer.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/progress.hpp"

namespace rasterscope {

FrameBuffer::FrameBuffer(const Rect& bounds, const Depth& depth, Stored background)
    : bounds_(bounds), width_(bounds.columns.size()), depth_(depth), background_(background) {
    if (width() > limits::buffer_side || height() > limits::buffer_side)
        fail("a frame buffer of {0} x {1} is past the limit of {2} x {2}", width(), height(),
             limits::buffer_side);
    if (uses_words())
        grow_in_pieces(words_, bounds.area(), background);
    else
        grow_in_pieces(bytes_, bounds.area(), static_cast<std::uint8_t>(background));
}

void FrameBuffer::fill(const Rect& area, Stored value) {
    with_memory([&](const auto memory) {
        for (Coord y = area.rows.first; y <= area.rows.last && !area.columns.empty(); ++y)
            memory.fill_row(y, area.columns, value);
    });
}

FrameBuffer FrameBuffer::plane(int plane) const {
    if (plane < 0 || plane >= depth_.planes)
        fail("there is no plane {}: the planes of {} are numbered 0 to {}", plane, depth_.name(),
             depth_.planes - 1);
    FrameBuffer alone(bounds_, mono);
    for_each_pixel(bounds_, [&](Point p) { alone.write(p, bit(p, plane) ? 1 : 0); });
    return alone;
}

FrameBuffer FrameBuffer::reduced_to(const Depth& depth) const {
    // By table: each luma's value, or each channel's share of one.
    std::array<std::array<Stored, 256>, 3> shares{};
    for (std::size_t i = 0; i < 256; ++i) {
        const auto level = static_cast<std::uint8_t>(i);
        shares[0][i] = depth.encode(depth.is_gray() ? Color{level, level, level} : Color{level, 0, 0});
        shares[1][i] = depth.encode({0, level, 0});
        shares[2][i] = depth.encode({0, 0, level});
    }
    const auto of_gray = [&](Stored word) {
        return static_cast<std::uint8_t>(shares[0][luma(unpacked(word))]);
    };
    const auto of_rgb = [&](Stored word) {
        return shares[0][word >> 16] | shares[1][word >> 8 & 255] | shares[2][word & 255];
    };
    FrameBuffer reduced(bounds_, depth);
    const auto convert = [&](auto& target, auto of) {
        constexpr Coord block = 64;
        for (Coord first = 0; first < bounds_.area(); first += block) {
            const Coord count = std::min(block, bounds_.area() - first);
            if (first % 0x10000 == 0)
                checkpoint();
            if (is_plain(first, count))
                std::fill_n(&target[first], count, of(words_[first]));
            else
                std::transform(&words_[first], &words_[first] + count, &target[first], of);
        }
    };
    if (depth.is_gray())
        convert(reduced.bytes_, of_gray);
    else if (reduced.uses_words())
        convert(reduced.words_, of_rgb);
    else
        convert(reduced.bytes_, [&](Stored word) { return static_cast<std::uint8_t>(of_rgb(word)); });
    return reduced;
}

const void* FrameBuffer::data() const {
    return uses_words() ? static_cast<const void*>(words_.data()) : bytes_.data();
}

} // namespace rasterscope
