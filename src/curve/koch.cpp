#include "curve/koch.hpp"

#include "curve/fractal.hpp"
#include "raster/path.hpp"
#include "trace/recorder.hpp"
#include "trace/terms.hpp"

namespace rasterscope {
namespace {

struct Teacher {
    std::vector<Vec2> points;
    Coord order;

    static Names columns() { return {"k", "order", "part", "x", "y"}; }

    static Names pseudocode() {
        return {"koch(A, B, n):", "  if n = 0: draw from A to B", "  C = A + (B − A)/3,  E = B − (B − A)/3",
                "  D = E, turned 60° about C", "  koch each of AC, CD, DE, EB with n − 1"};
    }

    std::string setup(const Show& /*show*/) const {
        return fmt::format("order {} has {}", order, count_of(std::ssize(points) - 1, "side"));
    }

    /// The side that was cut to make a point, which is none for the curve's ends.
    struct Origin {
        Coord order = 0;
        Coord part = 0; ///< 1 and 3 are the thirds, and 2 is the peak
        Segment side{};
    };

    Origin origin_of(Coord k) const {
        if (k == 0 || k + 1 == std::ssize(points))
            return {};
        Origin origin{order};
        Coord stride = 1;
        for (; k / stride % 4 == 0; stride *= 4)
            --origin.order;
        origin.part = k / stride % 4;
        const Coord first = k - origin.part * stride;
        origin.side = {points[first], points[first + 4 * stride]};
        return origin;
    }

    static std::string_view name_of(Coord part) {
        return std::array{"end", "first third", "peak", "second third"}.at(part);
    }

    Row row(Coord k, const Show& /*show*/) const {
        const Origin origin = origin_of(k);
        return {k, origin.order, std::string(name_of(origin.part)), points[k].x, points[k].y};
    }

    Explanation explain(Coord k, const Show& show) const {
        const auto [made_at, part, side] = origin_of(k);
        const Mark dot = dot_mark(points[k], Role::chosen);
        if (part == 0)
            return {fmt::format("{} is one of the given ends.", show(points[k])), {k == 0 ? 1 : 2}, {dot}};
        Explanation why{fmt::format("{} is the {} of the side from {} to {}, which order {} cuts.",
                                    show(points[k]), name_of(part), show(side.from), show(side.to), made_at),
                        {part == 2 ? 4 : 3},
                        path_marks(koch_curve(side, 1), Role::current)};
        append(why.marks, {stroke_mark(side.from, side.to, Role::guide), dot});
        const auto sum = [&, base = side, which = part](int axis) {
            const std::string run = minus(base.to[axis], base.from[axis], show);
            const std::string across = minus(base.to[1 - axis], base.from[1 - axis], show);
            return fmt::format("`{} = {} + ({}){} = {}`", "xy"[axis], show(base.from[axis]), run,
                               which == 1   ? "/3"
                               : which == 3 ? "·2/3"
                                            : fmt::format("/2 {} ({})·√3/6", axis == 0 ? "−" : "+", across),
                               show(points[k][axis]));
        };
        why.working = {fmt::format("Point {}, a {}: {}, {}", k, name_of(part), sum(0), sum(1))};
        return why;
    }
};

} // namespace

Trace trace_koch_curve(const Segment& base, Coord order) {
    const std::vector<Vec2> points = koch_curve(base, order);
    const bool draws = is_short_path(points);
    Recorder<Coord> recorder;
    std::vector<Row> rows;
    for (Coord k = 0; k < std::ssize(points); ++k) {
        if (draws)
            join_positions(points[std::max<Coord>(k - 1, 0)], points[k], recorder);
        recorder.step([&] { return k; });
        rows.push_back({points[k].x, points[k].y});
    }
    Trace trace = recorder.finish(Teacher{points, order});
    trace.draws = draws;
    trace.notation = Notation::decimals;
    trace.ideal = path_marks(koch_curve(base, std::min<Coord>(order, 4)), Role::ideal);
    trace.tables = {growth_table(order, 4, "length", glm::distance(base.from, base.to), {4, 3})};
    trace.results = {{"points", rows}};
    return trace;
}

} // namespace rasterscope
