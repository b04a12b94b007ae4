#include "lab/bgi/pen.hpp"

#include "fill/scanline_fill.hpp"
#include "fill/span_fill.hpp"
#include "geometry/transform.hpp"
#include "raster/arc.hpp"
#include "raster/bresenham_line.hpp"
#include "raster/midpoint_circle.hpp"
#include "raster/midpoint_ellipse.hpp"

#include <glm/trigonometric.hpp>

#include <map>
#include <set>

namespace rasterscope {
namespace {

/// A sink that hands each pixel to a function.
template <class Plot>
struct EachPixel {
    Plot plot;

    static const Rect& visible() { return Screen::visible(); }
    void pixel(Point p) { plot(p); }
};
template <class Plot>
EachPixel(Plot) -> EachPixel<Plot>;

/// A sink that takes the screen's own coordinates to the viewport's.
struct FromScreen {
    Screen& screen;

    void fill(const Rect& area) const {
        const Point origin = screen.target.viewport.least();
        screen.fill(rect_between(area.least() - origin, area.greatest() - origin));
    }
};

/// What span_fill may reach. It keeps a map of where it has been, since a pattern leaves no mark to go by.
struct BorderedRegion {
    const FrameBuffer& values;
    Rect open;
    std::array<Stored, 2> borders;
    FrameBuffer reached{values.bounds(), mono};

    bool is_open(Point p) const {
        return open.contains(p) && reached.read(p) == 0 && values.read(p) != borders[0] &&
               values.read(p) != borders[1];
    }
    /// Pixels of one value are passed together.
    Interval run_through(Point seed) const {
        Interval run{seed.x, seed.x};
        while (is_open({run.first - 1, seed.y}))
            run.first = values.end_of_run<-1>({run.first - 1, seed.y}, open.columns.first);
        while (is_open({run.last + 1, seed.y}))
            run.last = values.end_of_run<1>({run.last + 1, seed.y}, open.columns.last);
        return run;
    }
    void close(Coord y, Interval columns) { reached.fill_row(y, columns, 1); }
    template <class Visit>
    void for_each_run(Coord y, Interval columns, Visit visit) const {
        for (Coord x = columns.first; x <= columns.last && open.rows.contains(y); ++x)
            if (is_open({x, y}))
                visit(x = std::min(run_through({x, y}).last, columns.last));
            else if (reached.read({x, y}) != 0)
                x = reached.end_of_run<1>({x, y}, columns.last);
    }
};

/// The angles are those of a circle that has been squashed into the ellipse.
bool is_swept(const ArcSweep& sweep, Point p) {
    const Point offset = p - sweep.ellipse.center;
    const Point radii{std::max<Coord>(sweep.ellipse.radii.x, 1), std::max<Coord>(sweep.ellipse.radii.y, 1)};
    return spans(Arc{{}, 1, sweep.angles}, {offset.x * radii.y, -offset.y * radii.x});
}

template <class Plot>
void walk_round(const Ellipse& ellipse, Plot plot) {
    EachPixel sink{plot};
    if (ellipse.radii.x == ellipse.radii.y)
        midpoint_circle({ellipse.center, ellipse.radii.x}, Tie::diagonal, sink);
    else
        midpoint_ellipse(ellipse, sink);
}

/// From the outline of an ellipse about the origin, and negative inside it. Neither of p's numbers is
/// negative.
double distance_from(Vec2 radii, Vec2 p) {
    if (radii.x == radii.y)
        return glm::length(p) - radii.x;
    // The nearest point is where the tangent is square to the way to p. Halving the quadrant finds it.
    Vec2 before{1, 0};
    Vec2 after{0, 1};
    for (int halvings = 0; halvings < 48; ++halvings) {
        const Vec2 middle = glm::normalize(before + after);
        (glm::dot(p - radii * middle, radii * Vec2(-middle.y, middle.x)) > 0 ? before : after) = middle;
    }
    const bool is_inside = glm::length(p * Vec2(radii.y, radii.x)) < radii.x * radii.y;
    return glm::distance(p, radii * before) * (is_inside ? -1 : 1);
}

/// Calls `fill(run)` for the pixels within half of `thickness` of an ellipse, less those on the outer edge.
template <class Fill>
void walk_band(const Ellipse& ellipse, Coord thickness, Fill fill) {
    const double half = static_cast<double>(thickness) / 2;
    Coord outer = ellipse.radii.x + thickness;
    Coord hole = ellipse.radii.x;
    for (Coord y = 0;; ++y) {
        const auto draw_in = [&](Coord& x, double edge) {
            while (x >= 0 && tidied(distance_from(to_vec2(ellipse.radii), to_vec2(Point{x, y}))) >= edge)
                --x;
        };
        draw_in(outer, half);
        draw_in(hole, -half);
        if (outer < 0)
            return;
        const auto [x, middle] = ellipse.center;
        for (const Coord row : std::set{middle - y, middle + y}) {
            fill(span_rect(row, {x - outer, x - hole - 1}));
            fill(span_rect(row, {x + std::max<Coord>(hole, 0) + 1, x + outer}));
        }
    }
}

void fill_swept(Screen& screen, const ArcSweep& sweep, const Rect& run) {
    if (Arc{{}, 1, sweep.angles}.sweep() == 360)
        return screen.fill(run);
    // A viewport's coordinates count from somewhere on the screen.
    const Rect near =
        grown(screen.bounds(), std::max(screen.bounds().columns.size(), screen.bounds().rows.size()));
    for_each_pixel(overlap(run, near), [&](Point p) {
        if (is_swept(sweep, p))
            screen.pixel(p);
    });
}

Screen::Ink fill_ink(const Pen& pen) {
    const bool solid = pen.fill_pattern == Pen().fill_pattern;
    return {pen.fill_color, solid ? nullptr : &pen.fill_pattern, pen.background};
}

/// A row of pixels across the line.
Rect nib(Point p, Coord thickness, bool steep) {
    const auto across = [steep](Coord pixels) { return steep ? Point{pixels, 0} : Point{0, pixels}; };
    return rect_between(p - across(thickness / 2), p + across((thickness - 1) / 2));
}

} // namespace

Point ArcSweep::end(int which) const {
    const double angle = glm::radians(angles[which]);
    // Half of an odd radius is a tie, which the sine of 30° falls just short of.
    const Vec2 offset = to_vec2(ellipse.radii) * Vec2(std::cos(angle), -std::sin(angle));
    return ellipse.center + pixel_at({tidied(offset.x), tidied(offset.y)});
}

Pen Pen::copying() const {
    Pen pen = *this;
    pen.exclusive_or = false;
    return pen;
}

void Pen::line(Screen& screen, const Line& line) const {
    screen.ink = {.color = color, .exclusive_or = exclusive_or};
    const LineAxes axes(line);
    EachPixel sink{[&](Point p) {
        if ((dashes >> (std::abs(axes.along(p - line.from)) & 15) & 1) != 0)
            screen.fill(nib(p, thickness, axes.steep));
    }};
    bresenham_line(line, sink);
}

void Pen::lines(Screen& screen, const Polyline& polyline) const {
    for (const Line& side : polyline.sides())
        line(screen, side);
}

void Pen::curve(Screen& screen, const ArcSweep& sweep) const {
    screen.ink = {color};
    if (thickness > 1)
        return walk_band(sweep.ellipse, thickness, [&](const Rect& run) { fill_swept(screen, sweep, run); });
    walk_round(sweep.ellipse, [&](Point p) {
        if (is_swept(sweep, p))
            screen.pixel(p);
    });
}

void Pen::bar(Screen& screen, const Rect& area) const {
    screen.ink = fill_ink(*this);
    screen.fill(overlap(area, Screen::visible()));
}

void Pen::polygon(Screen& screen, const std::vector<Point>& vertices) const {
    screen.ink = fill_ink(*this);
    if (vertices.size() > 2)
        scanline_fill(make_edges({to_positions(vertices)}, Sampling::half_open, Screen::visible().rows),
                      FillRule::even_odd, screen);
    copying().lines(screen, {vertices, true});
}

void Pen::sector(Screen& screen, const ArcSweep& sweep, bool with_radii) const {
    const Point center = sweep.ellipse.center;
    std::map<Coord, Coord> half_widths;
    walk_round(sweep.ellipse,
               [&](Point p) { half_widths[p.y] = std::max(half_widths[p.y], p.x - center.x); });

    screen.ink = fill_ink(*this);
    for (const auto& [y, half] : half_widths)
        fill_swept(screen, with_radii ? sweep : ArcSweep{sweep.ellipse},
                   span_rect(y, {center.x - half, center.x + half}));
    curve(screen, sweep);
    Pen solid = copying();
    solid.dashes = Pen().dashes;
    for (int end = 0; end < 2 && with_radii; ++end)
        solid.line(screen, {center, sweep.end(end)});
}

void Pen::flood(Screen& screen, Point seed, Stored border, Stored other_border) const {
    seed = seed + screen.target.viewport.least();
    BorderedRegion region{screen.values(), screen.open_area(), {border, other_border}};
    screen.ink = fill_ink(*this);
    FromScreen sink{screen};
    span_fill({seed, white, white, Connect::four, right_left_up_down}, region, sink);
}

} // namespace rasterscope
