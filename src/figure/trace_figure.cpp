#include "figure/trace_figure.hpp"

#include "figure/page_formats.hpp"
#include "figure/plot.hpp"
#include "input/limits.hpp"
#include "input/overloaded.hpp"
#include "io/image_file.hpp"
#include "trace/replay.hpp"

namespace rasterscope {
namespace {

constexpr Color lit_color{0x7d, 0xb4, 0xea};
constexpr double margin = 16;
constexpr double line_height = 18;
constexpr std::size_t caption_lines = 3;
constexpr std::size_t most_frames = 120;

Rect reach_of(const Mark& mark) {
    return std::visit(
        Overloaded{
            [](const Mark::Cells& cells) { return cells.block; },
            [](const Mark::Note& note) { return rect_between(note.pixel, note.pixel); },
            [](const Mark::Dot& dot) { return pixels_around(box_between(dot.at, dot.at)); },
            [](const Mark::Stroke& stroke) { return pixels_around(box_between(stroke.from, stroke.to)); },
            [](const Mark::Curve& curve) {
                return pixels_around(box_between(curve.center - curve.radii, curve.center + curve.radii));
            }},
        mark.form);
}

Rect bounds_of(const Trace& trace) {
    if (trace.backdrop)
        return trace.backdrop->bounds();
    Rect bounds = hull(written_bounds(trace), trace.reach);
    for (const Marks* marks : {&trace.ideal, &trace.outcome})
        for (const Mark& mark : *marks)
            bounds = hull(bounds, reach_of(mark));
    if (trace.draws && std::max(bounds.columns.size(), bounds.rows.size()) > limits::buffer_side)
        fail("a figure of {0} x {1} pixels is past the limit of {2} x {2}",
             with_commas(bounds.columns.size()), with_commas(bounds.rows.size()), limits::buffer_side);
    // Coordinates from 0 to 1 need all the room that there is.
    if (!trace.draws && !bounds.empty() && bounds.area() <= 9)
        return bounds;
    return grown(bounds.empty() ? rect_between({}, {4, 4}) : bounds, 1);
}

/// Lays out the pages of one trace. They all have the same size.
class Figure {
public:
    explicit Figure(const Report& report)
        : report_(report), plot_(bounds_of(report.trace), report.y_axis, report.trace.draws ? 32 : 300) {
        plot_.corner = {margin + plot_.axis_width(typeface), margin + 46};
        width_ = std::ceil(std::max({plot_.corner.x + plot_.size().x + 2 * margin,
                                     typeface.width(heading(report), 15) + 2 * margin, 400.0}));
    }

    Page page(std::optional<std::size_t> position) const {
        const Trace& trace = report_.trace;
        const double bottom = std::ceil(plot_.corner.y + plot_.size().y) + 22;
        Page page{{width_, bottom + caption_lines * line_height + margin}};
        page.items.emplace_back(Page::Words{{margin, margin + 13}, heading(report_), 15, text_color});
        if (trace.draws)
            draw_pixels(page, position.value_or(trace.size()));
        plot_.draw_grid_and_axes(page, typeface);

        Explanation shown{
            join(trace.results, "; ", [&](const Result& result) { return describe(result, report_.show); }),
            {},
            trace.outcome};
        if (position > 0U) {
            shown = trace.explain(*position - 1, report_.show);
            shown.sentence = fmt::format("Step {} of {}. {}", *position, trace.size(), shown.sentence);
        } else if (position || shown.sentence.empty()) {
            shown = {trace.setup(report_.show)};
        }
        if (!trace.draws && report_.y_axis == YAxis::down)
            shown.sentence += " (directions are named as if y ran up)";
        shown.marks.insert(shown.marks.begin(), trace.ideal.begin(), trace.ideal.end());
        plot_.draw_marks(page, shown.marks, typeface);
        draw_caption(page, shown.sentence, bottom);
        return page;
    }

    Coord pixel_count() const { return report_.trace.draws ? plot_.bounds.area() : 1; }

    Typeface typeface;

private:
    /// On paper the background is white and what was drawn on it is gray, so that the fill stands out.
    FrameBuffer blank() const {
        const Trace& trace = report_.trace;
        FrameBuffer paper(trace.backdrop ? trace.backdrop->bounds()
                                         : hull(written_bounds(trace), grown(plot_.bounds, -1)),
                          rgb24, rgb24.encode(white));
        if (trace.backdrop)
            for_each_pixel(paper.bounds(), [&](Point p) {
                if (const Color color = trace.backdrop->color(p); color != black)
                    paper.write(p, rgb24.encode(color == white ? faint_color : color));
            });
        return paper;
    }

    void draw_pixels(Page& page, std::size_t steps) const {
        FrameBuffer paper = blank();
        Painter painter(paper, lit_color, nullptr, report_.trace.pattern);
        replay_steps(report_.trace, {0, static_cast<Coord>(steps) - 1}, painter);

        // A block of pixels that is smaller than a unit of the page is shown as any one of them that is lit.
        const Rect& bounds = paper.bounds();
        const auto stride = static_cast<Coord>(std::max(1.0, 1 / plot_.cell));
        const auto color_at = [&](Point corner) {
            Stored value = rgb24.encode(white);
            for_each_pixel(overlap(bounds, rect_between(corner, corner + Point{stride - 1, stride - 1})),
                           [&](Point p) { value = std::min(value, paper.read(p)); });
            return value;
        };
        for (Coord y = bounds.rows.first; y <= bounds.rows.last; y += stride, checkpoint())
            for (Coord first = bounds.columns.first, end = first; first <= bounds.columns.last; first = end) {
                const Stored value = color_at({first, y});
                while (end <= bounds.columns.last && color_at({end, y}) == value)
                    end += stride;
                if (value != rgb24.encode(white))
                    page.items.emplace_back(
                        plot_.block(overlap(bounds, rect_between({first, y}, {end - 1, y + stride - 1})),
                                    rgb24.decode(value)));
            }
    }

    void draw_caption(Page& page, std::string_view text, double top) const {
        for (std::size_t line = 1; line <= caption_lines && !text.empty(); ++line) {
            std::size_t end = std::min(text.find(' '), text.size());
            for (std::size_t next = end; end < text.size(); end = next)
                if (next = std::min(text.find(' ', end + 1), text.size());
                    typeface.width(text.substr(0, next), 12.5) > width_ - 3 * margin)
                    break;
            const bool cut_short = line == caption_lines && end < text.size();
            page.items.emplace_back(
                Page::Words{{margin, top + static_cast<double>(line) * line_height},
                            fmt::format("{}{}", text.substr(0, end), cut_short ? " …" : ""),
                            12.5,
                            text_color});
            text.remove_prefix(std::min(end + 1, text.size()));
        }
    }

    const Report& report_;
    Plot plot_;
    double width_ = 0;
};

/// The empty grid, the steps (evenly sampled if there are many), and then the finished figure.
std::string animate(const Figure& figure, std::size_t steps, std::optional<std::size_t> last) {
    // Each frame goes over every pixel, so a huge picture gets fewer.
    const std::size_t frames =
        std::min(steps, std::clamp<std::size_t>(60'000'000 / figure.pixel_count(), 4, most_frames));
    const int pace = static_cast<int>(std::clamp<std::size_t>(1500 / (frames + 1), 10, 100));
    return encode_gif(frames + 2, [&](std::size_t frame) {
        const std::optional<std::size_t> position =
            frame > frames ? last : frame * steps / std::max<std::size_t>(frames, 1);
        return GifFrame{paint(figure.page(position), 1, figure.typeface), frame > frames ? 300 : pace};
    });
}

} // namespace

FigureFormat figure_format_of(const Path& path) {
    const Names extensions{".svg", ".png", ".gif"};
    const auto found = std::find(extensions.begin(), extensions.end(), extension_of(path));
    if (found == extensions.end())
        fail("{}: the name of a figure must end in .svg, .png or .gif", path.string());
    return static_cast<FigureFormat>(found - extensions.begin());
}

std::string encode_figure(const Report& report, FigureFormat format, std::optional<std::size_t> position) {
    check_listable(report.trace);
    const Figure figure(report);
    if (format == FigureFormat::gif)
        return animate(figure, position.value_or(report.trace.size()), position);
    if (format == FigureFormat::svg)
        return to_svg(figure.page(position));
    // Three pixels to a unit is about 300 to the inch.
    return encode_png(Upright(paint(figure.page(position), 3, figure.typeface), YAxis::down));
}

} // namespace rasterscope
