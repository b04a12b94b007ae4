#include "clip/sutherland_hodgman.hpp"

#include "input/progress.hpp"
#include "trace/recorder.hpp"

#include <fmt/core.h>

namespace rasterscope {
namespace {

/// With whole numbers up to this, side_of() stays below 3·2⁶¹.
constexpr double integer_reach = 1 << 14;

template <class Number>
using Vertices = std::vector<ClipVertex<Number>>;

template <class Number>
PointOf<Number> point_of(Vec2 p) {
    if constexpr (std::is_integral_v<Number>)
        return {static_cast<Number>(p.x), static_cast<Number>(p.y)};
    else
        return from_lattice(to_lattice(p));
}

/// Without any that repeats the one before.
template <class Number>
Vertices<Number> vertices_of(const Polygon& polygon) {
    Vertices<Number> vertices;
    vertices.reserve(polygon.points.size() + 8);
    for (const Vec2 given : polygon.points)
        if (const PointOf<Number> p = point_of<Number>(given);
            vertices.empty() || p.x != vertices.back().x || p.y != vertices.back().y)
            vertices.push_back({p.x, p.y, 1, {}});
    if (vertices.size() > 1 && vertices.front().x == vertices.back().x &&
        vertices.front().y == vertices.back().y)
        vertices.pop_back();
    for (std::size_t i = 0, before = vertices.size() - 1; i < vertices.size(); before = i++) {
        const ClipVertex<Number>& s = vertices[before];
        ClipVertex<Number>& p = vertices[i];
        p.side = {s.y - p.y, p.x - s.x, s.x * p.y - s.y * p.x};
    }
    return vertices;
}

template <class Number>
ExactPoint place_of(const ClipVertex<Number>& vertex) {
    if constexpr (std::is_integral_v<Number>)
        return {{vertex.x, vertex.w}, {vertex.y, vertex.w}};
    else
        return {vertex.x / vertex.w, vertex.y / vertex.w};
}

template <class Number>
void add_unless_flat(const Vertices<Number>& vertices, std::vector<Ring>& rings) {
    Ring ring;
    ring.reserve(vertices.size());
    const LineEquation<Number>* first_side = nullptr;
    for (const ClipVertex<Number>& vertex : vertices)
        if (ExactPoint place = place_of(vertex); ring.empty() || place != ring.back()) {
            first_side = ring.size() == 1 ? &vertex.side : first_side;
            ring.push_back(std::move(place));
        }
    if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    if (ring.size() > 2 && std::any_of(vertices.begin(), vertices.end(), [&](const ClipVertex<Number>& p) {
            return p.side_of(*first_side) != 0;
        }))
        rings.push_back(std::move(ring));
}

/// Passes the polygon from stage to stage. If there are `lists`, they get it as it stands before and after
/// each.
template <class Number, class Observer>
std::vector<Ring> run_stages(const Polygon& subject, const Region& window, Keep keep,
                             std::vector<Ring>* lists, Observer&& observer) {
    Vertices<Number> input = vertices_of<Number>(subject);
    Vertices<Number> output;
    output.reserve(input.capacity());
    const auto list_input = [&] {
        if (lists != nullptr)
            std::transform(input.begin(), input.end(), std::back_inserter(lists->emplace_back()),
                           place_of<Number>);
    };
    std::vector<Ring> rings;
    Coord sides = 0;
    std::size_t index = 0;
    list_input();
    for (const auto& [point, normal] : half_planes<Number>(window, point_of<Number>)) {
        check_exact_count(sides += std::ssize(input), "sides, over all stages,");
        const LineEquation<Number> edge{normal.x, normal.y, -(normal.x * point.x + normal.y * point.y)};
        if (keep == Keep::outside) {
            clip_to_edge(input, {-edge.a, -edge.b, -edge.c}, index, output);
            add_unless_flat(output, rings);
        }
        clip_to_edge(input, edge, index++, output, observer);
        std::swap(input, output);
        list_input();
    }
    if (keep == Keep::inside)
        add_unless_flat(input, rings);
    return rings;
}

/// In integers where those are wide enough, and otherwise in fractions.
template <class Observer>
std::vector<Ring> run_exactly(const Polygon& subject, const Region& window, Keep keep,
                              std::vector<Ring>* lists, Observer&& observer) {
    const auto fits = [](double number) { return std::abs(number) <= integer_reach && is_whole(number); };
    const bool is_small = window.whole && window.farthest <= integer_reach &&
                          std::all_of(subject.points.begin(), subject.points.end(),
                                      [&](Vec2 p) { return fits(p.x) && fits(p.y); });
    return is_small ? run_stages<Coord>(subject, window, keep, lists, observer)
                    : run_stages<Rational>(subject, window, keep, lists, observer);
}

struct Teacher {
    Region window;
    Keep keep;
    std::vector<Ring> lists;
    std::vector<Ring> output;
    Box view;

    static Names columns() { return {"edge", "S", "P", "case", "output"}; }

    Names pseudocode() const {
        return {"for each edge of the window",
                "  for each side, from S to P",
                "    in to in: output P",
                "    in to out: the crossing",
                "    out to out: nothing",
                "    out to in: crossing, P",
                keep == Keep::inside ? "  the output is the next input"
                                     : "  keep what was cut off; pass the rest on"};
    }

    std::string setup(const Show& /*show*/) const {
        return keep == Keep::inside ? "each stage starts with the side from the last vertex to the first"
                                    : "what is kept is the piece that each stage cuts off";
    }

    const ExactPoint& s(const SideCase& step) const {
        const Ring& input = lists[step.edge];
        return input[(step.vertex + input.size() - 1) % input.size()];
    }
    const ExactPoint& p(const SideCase& step) const { return lists[step.edge][step.vertex]; }

    std::span<const ExactPoint> added(const SideCase& step) const {
        return std::span(lists[step.edge + 1])
            .subspan(step.output_before, step.output_after - step.output_before);
    }

    Row row(const SideCase& step, const Show& show) const {
        return {edge_name(window, step.edge), show(s(step)), show(p(step)),
                fmt::format("{} to {}", step.s_inside ? "in" : "out", step.p_inside ? "in" : "out"),
                join(added(step), ", ", show)};
    }

    std::string sentence(const SideCase& step, const Show& show) const {
        const std::string edge = edge_name(window, step.edge);
        const std::span<const ExactPoint> points = added(step);
        if (step.s_inside == step.p_inside)
            return step.p_inside
                       ? fmt::format("Both ends are inside the {} edge, so P = {} is output.", edge,
                                     show(p(step)))
                       : fmt::format("Both ends are outside the {} edge, so nothing is output.", edge);
        if (step.s_inside)
            return points.empty()
                       ? fmt::format("The side leaves from S, which is on the {} edge, so there is no new "
                                     "point to output.",
                                     edge)
                       : fmt::format("The side leaves by the {} edge, so its crossing {} is output.", edge,
                                     show(points[0]));
        return points.size() == 1
                   ? fmt::format("The side comes in to P = {}, which is on the {} edge and is output once.",
                                 show(p(step)), edge)
                   : fmt::format("The side enters by the {} edge, so its crossing {} is output, and then P.",
                                 edge, show(points[0]));
    }

    /// The first `count` vertices of a list.
    static SideTable vertex_list(std::string title, const Ring& list, std::size_t count,
                                 std::optional<std::size_t> current, const Show& show) {
        SideTable table{std::move(title), {"vertex"}};
        const std::size_t first = SideTable::first_row_round(current.value_or(count));
        for (std::size_t i = first; i < std::min(count, first + SideTable::most_rows); ++i)
            table.rows.push_back({show(list[i])});
        if (current)
            table.current = *current - first;
        return table;
    }

    std::vector<SideTable> vertex_lists(const SideCase& step, const Show& show) const {
        const bool outputs = step.output_after > step.output_before;
        return {vertex_list("Input", lists[step.edge], lists[step.edge].size(), step.vertex, show),
                vertex_list("Output", lists[step.edge + 1], step.output_after,
                            outputs ? std::optional(step.output_after - 1) : std::nullopt, show)};
    }

    /// A picture of each stage's output, as far as `step` has got. Of many stages, those round that step.
    std::vector<Sketch> sketches(const SideCase* step) const {
        constexpr std::size_t most = 6;
        const std::size_t count = lists.size() - 1;
        const std::size_t now = step != nullptr ? step->edge : count;
        const std::size_t first = std::min(now, count - 1) < most ? 0 : std::min(now, count - 1) + 1 - most;
        std::vector<Sketch> row;
        for (std::size_t i = first; i < std::min(count, first + most); ++i) {
            Sketch sketch{edge_name(window, i), view, border_marks(window.shape, Role::guide), {}, i == now};
            const Segment edge = edge_ends(window, i);
            sketch.marks.push_back(stroke_mark(edge.from, edge.to, Role::current));
            if (i <= now)
                append(sketch.marks, i < now ? ring_marks(lists[i + 1], Role::chosen) : output_so_far(*step));
            row.push_back(std::move(sketch));
        }
        return row;
    }

    Marks output_so_far(const SideCase& step) const {
        const Ring& all = lists[step.edge + 1];
        Marks marks = ring_marks({all.begin(), all.begin() + static_cast<std::ptrdiff_t>(step.output_after)},
                                 Role::chosen);
        if (!marks.empty() && step.vertex + 1 < lists[step.edge].size())
            marks.pop_back();
        return marks;
    }

    Explanation explain(const SideCase& step, const Show& show) const {
        Explanation why{sentence(step, show),
                        {step.s_inside ? (step.p_inside ? 3 : 4) : (step.p_inside ? 6 : 5)},
                        ring_marks(lists[step.edge], Role::ideal),
                        vertex_lists(step, show)};
        why.sketches = sketches(&step);
        const bool ends_stage = step.vertex + 1 == lists[step.edge].size();
        if (ends_stage)
            why.lines.push_back(7);

        const Segment edge = edge_ends(window, step.edge);
        const Vec2 beyond = edge.from == edge.to
                                ? Vec2()
                                : glm::normalize(edge.to - edge.from) * (view.x_max - view.x_min) / 3.0;
        why.marks.push_back(stroke_mark(edge.from - beyond, edge.to + beyond, Role::guide));
        if (keep == Keep::outside && ends_stage &&
            (step.edge + 2 == lists.size() || lists[step.edge + 1].empty()))
            for (const Ring& ring : output)
                append(why.marks, ring_marks(ring, Role::chosen));
        else
            append(why.marks, output_so_far(step));
        append(why.marks, Marks{stroke_mark(to_vec2(s(step)), to_vec2(p(step)), Role::current),
                                dot_mark(to_vec2(s(step)), Role::current, "S"),
                                dot_mark(to_vec2(p(step)), Role::current, "P")});
        for (const ExactPoint& point : added(step))
            why.marks.push_back(dot_mark(to_vec2(point), Role::chosen, show(point)));
        return why;
    }
};

} // namespace

std::vector<Ring> sutherland_hodgman(const Polygon& subject, const Region& window, Keep keep) {
    return run_exactly(subject, window, keep, nullptr, Checkpoints<0x1000>());
}

Trace trace_sutherland_hodgman(const Polygon& subject, const Region& window, Keep keep) {
    Recorder<SideCase> recorder;
    Teacher teacher{window, keep, {}, {}, hull(box_around(subject.points), window.bounds)};
    teacher.output = run_exactly(subject, window, keep, &teacher.lists, recorder);
    Trace trace = dress_polygon_trace(recorder.finish(teacher), subject, window, teacher.output);
    trace.sketches = teacher.sketches(nullptr);
    trace.results.push_back({"stages", std::vector<Ring>(teacher.lists.begin() + 1, teacher.lists.end())});
    return trace;
}

} // namespace rasterscope
