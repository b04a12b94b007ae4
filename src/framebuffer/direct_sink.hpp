#pragma once

#include "framebuffer/pixel_memory.hpp"

namespace rasterscope {

/// Whether a shape is known to keep within the buffer.
enum class Reach : std::uint8_t { inside, anywhere };

/// The sink for one colour, with no stencil, pattern or dithering. A write is one store.
template <class Word, Reach Known>
struct DirectSink {
    PixelMemory<Word> memory;
    std::uint32_t value;

    const Rect& visible() const { return memory.bounds(); }

    void pixel(Point p) const {
        if (Known == Reach::inside || visible().contains(p))
            memory.write(p, value);
    }

    void pixel_if(Point p, bool is_lit) const {
        if (Known == Reach::inside || visible().contains(p))
            memory.write_if(p, value, is_lit);
    }

    void fill(const Rect& area) const {
        const Rect inside = Known == Reach::inside ? area : overlap(area, visible());
        for (Coord y = inside.rows.first; y <= inside.rows.last && !inside.columns.empty(); ++y)
            memory.fill_row(y, inside.columns, value);
    }
};

} // namespace rasterscope
