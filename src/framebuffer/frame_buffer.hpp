#pragma once

#include "framebuffer/depth.hpp"
#include "framebuffer/pixel_memory.hpp"
#include "geometry/box.hpp"
#include "input/checkpoint.hpp"

#include <vector>

namespace rasterscope {

/// The simulated display memory.
///
/// Real hardware kept one memory a plane. Here a pixel's bits are packed into one byte (up to 8 planes) or
/// one word, since a write then costs one store and not one a plane; bit() gives the planes as a view.
/// Callers keep within bounds().
class FrameBuffer {
public:
    FrameBuffer() = default;
    FrameBuffer(const Rect& bounds, const Depth& depth, Stored background = 0);

    const Rect& bounds() const { return bounds_; }
    Coord width() const { return width_; }
    Coord height() const { return bounds_.rows.size(); }
    const Depth& depth() const { return depth_; }

    /// The memory that hardware would need: width · height · planes / 8, rounded up.
    std::int64_t memory_bytes() const { return ceil_div<Coord>(bounds_.area() * depth_.planes, 8); }

    Stored read(Point p) const { return uses_words() ? words_[index(p)] : bytes_[index(p)]; }
    bool bit(Point p, int plane) const { return (read(p) >> plane & 1) != 0; }
    Color color(Point p) const { return depth_.decode(read(p)); }

    /// Write-protects the planes whose bits are set. They keep the background's bits, so it is enough that
    /// writable() puts those into each value once, and a write itself costs no more.
    void protect(Stored planes) { protected_ = planes; }
    Stored writable(Stored value) const { return (value & ~protected_) | (background_ & protected_); }
    /// What a write of `color` leaves in a pixel.
    Stored encode(Color color) const { return writable(depth_.encode(color)); }

    void write(Point p, Stored value) {
        if (uses_words())
            words_[index(p)] = value;
        else
            bytes_[index(p)] = static_cast<std::uint8_t>(value);
    }
    void fill(const Rect& area, Stored value);

    // As in PixelMemory.
    void fill_row(Coord y, Interval columns, Stored value) { fill(span_rect(y, columns), value); }
    template <int Way>
    Coord end_of_run(Point p, Coord end) const {
        with_memory([&](const auto memory) { end = memory.template end_of_run<Way>(p, end); });
        return end;
    }

    /// Calls `use(memory)` with a PixelMemory of the right width.
    template <class Use>
    void with_memory(Use use) {
        if (uses_words())
            use(PixelMemory(words_.data(), bounds_));
        else
            use(PixelMemory(bytes_.data(), bounds_));
    }
    template <class Use>
    void with_memory(Use use) const {
        if (uses_words())
            use(PixelMemory(words_.data(), bounds_));
        else
            use(PixelMemory(bytes_.data(), bounds_));
    }

    /// Whether `count` pixels of data(), from `first`, all have one value. A pass over a picture can take
    /// them as one.
    bool is_plain(Coord first, Coord count) const {
        return uses_words() ? std::equal(&words_[first], &words_[first] + count - 1, &words_[first] + 1)
                            : std::equal(&bytes_[first], &bytes_[first] + count - 1, &bytes_[first] + 1);
    }

    /// This 24-bit buffer, with each colour stored at a gray or an RGB depth.
    FrameBuffer reduced_to(const Depth& depth) const;

    /// One plane as a 1-bit buffer. Throws if there is no such plane.
    FrameBuffer plane(int plane) const;

    /// The stored values row by row from the least y: words if uses_words(), otherwise bytes.
    const void* data() const;
    bool uses_words() const { return depth_.planes > 8; }

    bool operator==(const FrameBuffer& other) const {
        return bounds_ == other.bounds_ && depth_ == other.depth_ && bytes_ == other.bytes_ &&
               words_ == other.words_;
    }

private:
    std::size_t index(Point p) const {
        return static_cast<std::size_t>((p.y - bounds_.rows.first) * width_ + p.x - bounds_.columns.first);
    }

    Rect bounds_;
    Coord width_ = 0;
    Depth depth_;
    Stored background_ = 0;
    Stored protected_ = 0;
    PixelVector<std::uint8_t> bytes_;
    PixelVector<std::uint32_t> words_;
};

/// Calls `visit(point)` for each pixel of `area`, row by row.
template <class Visit>
void for_each_pixel(const Rect& area, Visit visit) {
    for (Coord y = area.rows.first; y <= area.rows.last; ++y) {
        for (Coord x = area.columns.first; x <= area.columns.last; ++x)
            visit(Point{x, y});
        if (area.columns.size() > 100)
            checkpoint();
    }
}

} // namespace rasterscope
