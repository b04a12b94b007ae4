#include "figure/page_formats.hpp"
#include "framebuffer/painter.hpp"
#include "geometry/shapes.hpp"

namespace rasterscope {
namespace {

struct Brush {
    FrameBuffer& picture;
    double scale;
    const Typeface& typeface;

    static std::uint8_t opacity(double coverage) {
        return static_cast<std::uint8_t>(std::lround(255 * std::min(coverage, 1.0)));
    }

    /// Edges fall between pixels, and nothing is thinner than one.
    void operator()(const Page::Block& block) const {
        const Point first = pixel_at(scale * block.corner);
        const Point end = pixel_at(scale * (block.corner + block.size));
        Painter(picture, block.color)
            .fill(rect_between(first, {std::max(end.x - 1, first.x), std::max(end.y - 1, first.y)}));
    }

    void operator()(const Page::Stroke& stroke) const {
        Painter painter(picture, stroke.color);
        const double reach = scale * stroke.width / 2 + 0.5;
        for (std::size_t i = 0; i == 0 || i + 1 < stroke.points.size(); ++i) {
            const Vec2 from = scale * stroke.points[i] - 0.5;
            const Vec2 to = scale * stroke.points[std::min(i + 1, stroke.points.size() - 1)] - 0.5;
            const Rect near =
                overlap(picture.bounds(), grown(pixels_around(box_between(from, to)), round_half_up(reach)));
            for (Coord y = near.rows.first; y <= near.rows.last; ++y)
                for (Coord x = near.columns.first; x <= near.columns.last; ++x) {
                    const double coverage = reach - distance_to_segment(to_vec2(Point{x, y}), from, to);
                    if (coverage > 0)
                        painter.blend({x, y}, opacity(coverage));
                    else
                        x += static_cast<Coord>(-coverage); // Nothing nearer than that is covered.
                }
        }
    }

    void operator()(const Page::Words& words) const {
        Painter painter(picture, words.color);
        const Vec2 start = words.start - Vec2(words.anchor * typeface.width(words.text, words.size), 0);
        typeface.draw(words.text, scale * words.size, scale * start,
                      [&](Point p, double coverage) { painter.blend(p, opacity(coverage)); });
    }
};

} // namespace

FrameBuffer paint(const Page& page, double scale, const Typeface& typeface) {
    FrameBuffer picture(rect_between({}, pixel_at(scale * page.size) - Point{1, 1}), rgb24,
                        rgb24.encode(white));
    for (const auto& item : page.items) {
        std::visit(Brush{picture, scale, typeface}, item);
        checkpoint();
    }
    return picture;
}

} // namespace rasterscope
