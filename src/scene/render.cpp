#include "scene/render.hpp"

#include "framebuffer/median_cut.hpp"
#include "input/progress.hpp"
#include "raster/bresenham_line.hpp"
#include "raster/polyline.hpp"
#include "raster/running_sum.hpp"
#include "scene/extent.hpp"
#include "scene/placement.hpp"
#include "scene/shape_types.hpp"
#include "scene/viewing.hpp"
#include "trace/costs.hpp"
#include "trace/replay.hpp"
#include <utility>

namespace rasterscope {
namespace {

Problem problem_of(const Scene& scene, const Shape& shape) {
    return {shape.geometry, shape.options, shape.color, scene.fonts, scene.frame.y_axis};
}

LineSteps steps_of(const Line& line, const ClipSet* clips) {
    return clips != nullptr ? clips->kept_steps(line)
                            : LineSteps{line, {LineAxes(line).all_steps()}, Verdict::accepted};
}

FrameBuffer cropped(const FrameBuffer& buffer, const Rect& area) {
    FrameBuffer part(overlap(area, buffer.bounds()), buffer.depth());
    for_each_pixel(part.bounds(), [&](Point p) { part.write(p, buffer.read(p)); });
    return part;
}

FrameBuffer cleared_buffer(const Scene& scene, const Depth& asked) {
    const Frame& frame = scene.frame;
    const Depth depth = with_palette(asked, scene);
    FrameBuffer buffer(frame.bounds(), depth, depth.encode(frame.background));
    if (depth.kind == frame.depth.kind && depth.planes == frame.depth.planes)
        buffer.protect(frame.protected_planes);
    return buffer;
}

} // namespace

Renderer::Renderer(const Scene& scene, const Depth& depth, Clipping clipping)
    : Renderer(scene, cleared_buffer(scene, depth), clipping) {
    if (std::any_of(scene.shapes.begin(), scene.shapes.end(), [this](const Shape& shape) {
            return shape.as<Seed>() != nullptr && clips_for(shape) != nullptr;
        }))
        unclipped_ = std::make_unique<Renderer>(scene, buffer_, Clipping::off);
}

Renderer::Renderer(const Scene& scene, FrameBuffer buffer, Clipping clipping)
    : scene_(scene), buffer_(std::move(buffer)) {
    if (clipping == Clipping::on)
        clips_ = ClipSet(scene.windows, buffer_.bounds());
    for (const ClipWindow& window : scene.windows)
        if (maps_anything(window))
            views_.push_back({window, ClipSet(std::array{viewport_as_window(window)}, buffer_.bounds())});
}

template <class Paint>
void Renderer::for_each_part(const Shape& shape, const ClipSet* clips, Paint paint) {
    const auto paint_through = [&](const Shape& part, const Stencil* stencil) {
        Painter painter(buffer_, shape.color, stencil, shape.options.pattern, watch);
        if (scene_.frame.dither == Dither::none || !is_area(part))
            paint(part, painter);
        else
            painter.dithering(scene_.frame.dither,
                              part.as<Seed>() != nullptr ? buffer_.bounds()
                                                         : grown(extent_of(part, scene_.frame.y_axis), 1),
                              scene_.frame.y_axis, [&] { paint(part, painter); });
        tally_ |= painter.tally();
    };
    if (clips == nullptr || !clips->judges_text() || shape.as<Text>() == nullptr)
        return paint_through(shape, clips != nullptr ? &clips->stencil() : nullptr);
    const std::vector<Verdict> of_string = clips->verdicts_on(to_box(extent_of(shape, scene_.frame.y_axis)));
    for_each_character(shape, scene_.frame.y_axis, [&](const Shape& character, const Rect& cell) {
        paint_through(character, &clips->stencil_for(to_box(cell), of_string));
    });
}

std::optional<Verdict> Renderer::draw(const Shape& shape) {
    tally_ = {};
    draw_placed(*Placed(shape, scene_.frame.y_axis), clips_for(shape));
    const Tally tally = tally_;
    if (unclipped_)
        unclipped_->draw(shape);
    draw_in_viewports(shape);
    if (clips_for(shape) == nullptr || (!tally.passed && !tally.held_back))
        return std::nullopt;
    return !tally.held_back ? Verdict::accepted : tally.passed ? Verdict::cut : Verdict::rejected;
}

void Renderer::draw_range(std::size_t first, std::size_t end) {
    Progress shapes(end - first);
    for (std::size_t i = first; i < end; ++i, shapes.advance())
        draw(scene_.shapes[i]);
}

void Renderer::replay(const Shape& shape, const Trace& trace, std::size_t steps) {
    const Placed placed(shape, scene_.frame.y_axis);
    const ClipSet* clips = clips_for(shape);
    const Interval done{0, static_cast<Coord>(steps) - 1};
    Coord start = 0;
    if (is_made_of_lines(*placed)) {
        Painter painter(buffer_, shape.color);
        for (const Line& line : lines_of(*placed)) {
            for (const Interval kept : steps_of(line, clips).steps)
                replay_steps(trace, overlap(done, {start + kept.first, start + kept.last}), painter);
            start += LineAxes(line).all_steps().size();
        }
    } else {
        for_each_part(*placed, clips, [&](const Shape& part, Painter& painter) {
            const std::size_t length = &part == &*placed ? trace.size() : trace_shape(scene_, part, 0).size();
            const Coord first = std::exchange(start, start + static_cast<Coord>(length));
            replay_steps(trace, overlap(done, {first, start - 1}), painter);
        });
    }
    if (steps == trace.size()) {
        draw_outline(*placed, clips);
        draw_in_viewports(shape);
    }
}

void Renderer::draw_placed(const Shape& shape, const ClipSet* clips) {
    if (is_made_of_lines(shape)) {
        Painter painter(buffer_, shape.color, nullptr, {}, watch);
        if (const Line* line = shape.as<Line>())
            return draw_line(*line, shape, clips, painter);
        for (const Line& line : lines_of(shape)) {
            draw_line(line, shape, clips, painter);
            checkpoint();
        }
        return;
    }
    for_each_part(shape, clips, [&](const Shape& part, Painter& painter) {
        if (part.as<Seed>() == nullptr || clips == nullptr)
            part.algorithm->as<ShapeMethod>().draw(problem_of(scene_, part), painter);
        else if (clips == &clips_)
            spread(part, unclipped_ ? unclipped_->buffer() : buffer_, painter);
        else
            spread(part, cropped(buffer_, clips->reach()), painter);
    });
    draw_outline(shape, clips);
}

void Renderer::spread(const Shape& seed, FrameBuffer ground, Painter& painter) const {
    const Watch pass_on = [&](Coord y, Interval columns, Stored /*value*/) {
        painter.fill(span_rect(y, columns));
    };
    Painter finder(ground, seed.color, nullptr, {}, &pass_on);
    seed.algorithm->as<ShapeMethod>().draw(problem_of(scene_, seed), finder);
}

void Renderer::draw_line(const Line& line, const Shape& shape, const ClipSet* clips, Painter& painter) {
    // Rounding error can carry a single-precision line any distance across its own direction.
    const Coord stray = shape.options.arithmetic == Arithmetic::single ? 4 * single_precision_reach : 1;
    const Interval visible = visible_steps(line, buffer_.bounds(), stray);
    const auto draw_steps = [&](Interval run) {
        if (const Interval steps = overlap(run, visible); !steps.empty())
            shape.algorithm->as<LineMethod>().draw(line, steps, shape.options, painter);
    };
    if (clips == nullptr)
        return draw_steps(visible);
    const LineSteps& kept = clips->kept_steps(line);
    tally_ |= {kept.verdict != Verdict::rejected, kept.verdict != Verdict::accepted};
    std::for_each(kept.steps.begin(), kept.steps.end(), draw_steps);
}

void Renderer::draw_outline(const Shape& shape, const ClipSet* clips) {
    const Polygon* polygon = shape.as<Polygon>();
    if (polygon == nullptr || !shape.outline)
        return;
    Painter painter(buffer_, *shape.outline, clips != nullptr ? &clips->stencil() : nullptr, {}, watch);
    for (const Line& side : outline_of(*polygon).sides())
        bresenham_line(side, painter);
    tally_ |= painter.tally();
    if (clips == nullptr)
        return;
    Painter on_border(buffer_, *shape.outline, nullptr, {}, watch);
    for (const LineSteps& side : clips->added_sides(*polygon))
        for (const Interval run : side.steps)
            if (const Interval steps = overlap(run, visible_steps(side.line, buffer_.bounds()));
                !steps.empty())
                bresenham_line(side.line, steps, Tie::diagonal, on_border);
}

void Renderer::draw_in_viewports(const Shape& shape) {
    if (!shape.clipped)
        return;
    for (const View& view : views_)
        for (const Shape& image : images_in_viewport(shape, view.window, scene_.frame.y_axis))
            draw_placed(image, image.clipped ? &view.viewport : nullptr);
}

Depth with_palette(const Depth& depth, const Scene& scene) {
    if (depth.kind != Depth::Kind::indexed || depth.palette)
        return depth;
    if (!scene.frame.palette.empty())
        return indexed(depth.planes, scene.frame.palette);
    const Progress unseen(
        std::numeric_limits<std::size_t>::max()); // It is no part of the picture that is asked for.
    return indexed(depth.planes,
                   median_cut(render(scene, rgb24), static_cast<std::size_t>(depth.value_count())));
}

FrameBuffer render(const Scene& scene, const Depth& depth) {
    Renderer renderer(scene, depth);
    renderer.draw_range(0, scene.shapes.size());
    return renderer.take();
}

bool only_overwrites(const Scene& scene) {
    const Algorithm* blends = &algorithm_named("wu-line");
    return scene.frame.dither == Dither::none && scene.frame.protected_planes == 0 &&
           std::none_of(scene.shapes.begin(), scene.shapes.end(), [&](const Shape& shape) {
               return shape.algorithm == blends || shape.as<Seed>() != nullptr ||
                      shape.as<Image>() != nullptr;
           });
}

Trace trace_shape(const Scene& scene, const Shape& shape, std::size_t place) {
    const Placed placed(shape, scene.frame.y_axis);
    const Algorithm& algorithm = *placed->algorithm;
    if (is_made_of_lines(*placed)) {
        const auto trace_side = [&](const Line& line) {
            return algorithm.as<LineMethod>().trace(line, placed->options);
        };
        return placed->as<Line>() != nullptr ? trace_side(*placed->as<Line>())
                                             : trace_lines(lines_of(*placed), trace_side);
    }
    Problem problem = problem_of(scene, *placed);
    problem.picture = [&] {
        Renderer renderer(scene, scene.frame.depth, shape.clipped ? Clipping::off : Clipping::on);
        renderer.draw_range(0, place);
        return renderer.take();
    };
    Trace trace = algorithm.as<ShapeMethod>().trace(problem);
    trace.pattern = placed->options.pattern;
    if (placed->as<Polygon>() != nullptr || placed->as<Seed>() != nullptr)
        report_costs(trace);
    return trace;
}

} // namespace rasterscope
