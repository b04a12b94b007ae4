#include "scene/workloads.hpp"

#include "input/progress.hpp"
#include "raster/line_axes.hpp"
#include "scene/extent.hpp"
#include "scene/placement.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

constexpr std::size_t most_runs = 10'000'000;

std::vector<Line> stroked_lines(const Shape& shape, const Scene& scene) {
    Text text = *shape.as<Text>();
    if (generator_of(*shape.algorithm) != Generator::stroke)
        text = {
            .at = text.at, .text = text.text, .size = text.size, .width = 0.92, .placement = text.placement};
    std::vector<Line> lines;
    lay_out(text, Generator::stroke, scene.frame.y_axis, [&](char32_t character, const GlyphPlace& place) {
        Point pen;
        for (const PenMove& move : strokes_of(character, text, scene.fonts).strokes) {
            const auto along = [&](double t) {
                return pixel_at(
                    mapped(to_vec2(place.pixel(point_along(pen, move, t), text)), text.placement));
            };
            const int sides = move.kind == PenMove::Kind::move   ? 0
                              : move.kind == PenMove::Kind::line ? 1
                              : text.size < 20                   ? 2
                                                                 : 4;
            for (int i = 0; i < sides; ++i)
                lines.push_back({along(1.0 * i / sides), along((i + 1.0) / sides)});
            pen = move.to;
        }
    });
    return lines;
}

std::vector<Line> outline_lines(const Shape& shape, const Scene& scene) {
    if (is_made_of_lines(shape))
        return lines_of(shape);
    if (const Dot* dot = shape.as<Dot>())
        return {{dot->at, dot->at}};
    if (const Polygon* polygon = shape.as<Polygon>())
        return outline_of(*polygon).sides();
    if (shape.as<Text>() != nullptr)
        return stroked_lines(shape, scene);
    std::vector<Line> lines;
    for (const Mark& curve : ideal_marks(shape, scene.frame.y_axis))
        for (const std::vector<Vec2>& piece : flatten(curve, to_box(scene.frame.bounds()), 0.3))
            for (std::size_t i = 0; i + 1 < piece.size(); ++i)
                lines.push_back({pixel_at(piece[i]), pixel_at(piece[i + 1])});
    return lines;
}

} // namespace

Point pixel_at_address(Coord address, const Frame& frame) {
    const Coord row = address / frame.width;
    return frame.origin +
           Point{address % frame.width, frame.y_axis == YAxis::up ? frame.height - 1 - row : row};
}

Coord address_of(Point pixel, const Frame& frame) {
    const Point offset = pixel - frame.origin;
    return (frame.y_axis == YAxis::up ? frame.height - 1 - offset.y : offset.y) * frame.width + offset.x;
}

WriteLog writes_of(const Scene& scene) {
    Renderer renderer(scene, scene.frame.depth);
    WriteLog log{renderer.buffer()};
    const Watch watch = [&](Coord y, Interval columns, Stored value) {
        log.complete = log.complete && log.runs.size() < most_runs;
        // Past a size, room is made for all at once, since moving them would take long.
        if (log.runs.size() == most_runs / 32)
            log.runs.reserve(most_runs);
        if (log.complete)
            log.runs.push_back({static_cast<std::uint32_t>(address_of({columns.first, y}, scene.frame)),
                                static_cast<std::uint32_t>(columns.size()), value});
    };
    renderer.watch = &watch;
    renderer.draw_range(0, scene.shapes.size());
    return log;
}

DisplayList display_list_of(const Scene& scene) {
    const Rect bounds = scene.frame.bounds();
    const ClipSet clips(scene.windows, bounds);
    const ClipSet screen(std::array{ClipWindow{to_box(bounds)}}, bounds);
    DisplayList list;
    Progress shapes(scene.shapes.size());
    for (const Shape& shape : scene.shapes) {
        shapes.advance();
        if (is_area(shape) && shape.as<Polygon>() == nullptr) {
            ++list.left_out;
            continue;
        }
        for (const Line& line : outline_lines(*Placed(shape, scene.frame.y_axis), scene)) {
            const auto steps = static_cast<double>(std::max<Coord>(LineAxes(line).major, 1));
            const auto at = [&](Coord step) {
                return to_vec2(line.from) + to_vec2(line.to - line.from) * static_cast<double>(step) / steps;
            };
            for (const Interval shown : screen.kept_steps(line).steps)
                for (const Interval kept : shape.clipped ? clips.kept_steps(line).steps : std::vector{shown})
                    if (const Interval part = overlap(shown, kept); !part.empty())
                        list.add(at(part.first), at(part.last), shape.outline.value_or(shape.color));
        }
    }
    return list;
}

} // namespace rasterscope
