#pragma once

#include "fill/mapped_block.hpp"
#include "framebuffer/color.hpp"
#include "input/linked.hpp"
#include "trace/observer.hpp"
#include "trace/trace.hpp"

#include <glm/matrix.hpp>

namespace rasterscope {

/// A picture as it was read from a file.
struct Raster {
    struct Pixel {
        Color color;
        std::uint8_t opacity = 255;
    };

    Coord width = 0;
    Coord height = 0;
    std::vector<Pixel> pixels{}; ///< row by row from the top
    std::string warning{};       ///< why these may not be the pixels that were meant
};

struct Image {
    Point at{}; ///< its pixel of least x and y
    Linked<Raster> file{};
    Matrix placement{1}; ///< what it goes through on its way to the buffer

    /// An image that cannot be read keeps a small place, so that it can still be selected.
    Rect area() const {
        return rect_between(at,
                            at + (file.contents ? Point{file.contents->width - 1, file.contents->height - 1}
                                                : Point{15, 15}));
    }
    bool operator==(const Image&) const = default;
};

struct ImageStep {
    Rect row;
    Coord written;
};

/// Copies a picture upright, a row at a time from the top. Each pixel of the buffer takes the nearest pixel
/// of the picture, and one that is partly transparent is blended in.
template <class Sink, class Observer = const NoObserver>
void copy_image(const Image& image, YAxis y_axis, Sink& sink, Observer&& observer = {}) {
    if (!image.file.contents)
        return;
    const Raster& raster = *image.file.contents;
    const Rect area = image.area();
    const Rect target = overlap(mapped_extent(area, image.placement), sink.visible());
    const bool as_it_is = image.placement == Matrix(1);
    const Matrix back = glm::inverse(image.placement);

    for (Coord row = 0; row < target.rows.size() && !target.empty(); ++row) {
        const Coord y = y_axis == YAxis::up ? target.rows.last - row : target.rows.first + row;
        Coord written = 0;
        for (Coord x = target.columns.first; x <= target.columns.last; ++x) {
            const Point source =
                as_it_is ? Point{x, y} : pixel_at(glm::clamp(mapped(to_vec2(Point{x, y}), back), -4e9, 4e9));
            if (!area.contains(source))
                continue;
            const Coord line = y_axis == YAxis::up ? area.rows.last - source.y : source.y - area.rows.first;
            const Raster::Pixel& pixel = raster.pixels[line * raster.width + source.x - area.columns.first];
            sink.set_color(pixel.color);
            if (pixel.opacity == 255)
                sink.pixel({x, y});
            else if (pixel.opacity > 0)
                sink.blend({x, y}, pixel.opacity);
            written += pixel.opacity > 0 ? 1 : 0;
        }
        observer.step([&] { return ImageStep{span_rect(y, target.columns), written}; });
    }
}

Trace trace_copy_image(const Image& image, YAxis y_axis);

} // namespace rasterscope
