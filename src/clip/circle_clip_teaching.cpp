#include "clip/circle_clip.hpp"
#include "geometry/transform.hpp"
#include "trace/recorder.hpp"

#include <fmt/core.h>
#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

/// First and last angles. Each first is from 0 up to 360, and no last is less.
using Arcs = std::vector<Vec2>;

Arcs kept_arcs(const ClippedCircle& clipped, Keep keep) {
    if (clipped.by_box != Verdict::cut)
        return (clipped.by_box == Verdict::accepted) == (keep == Keep::inside) ? Arcs{{0, 360}} : Arcs{};
    const auto kept = [&](const CirclePiece& piece) { return piece.inside == (keep == Keep::inside); };
    const std::vector<CirclePiece>& pieces = clipped.pieces;
    if (std::all_of(pieces.begin(), pieces.end(), kept))
        return {{0, 360}};
    // Where the circle only touches the border, the arcs on both sides are one. If they are outside, the
    // point between them is not.
    Arcs arcs;
    for (std::size_t i = 0; i < pieces.size(); ++i)
        if (kept(pieces[i]) && i > 0 && kept(pieces[i - 1]))
            arcs.back().y = pieces[i].to;
        else if (kept(pieces[i]))
            arcs.emplace_back(pieces[i].from, pieces[i].to);
        else if (keep == Keep::inside && clipped.only_touches_at(i))
            arcs.emplace_back(pieces[i].from, pieces[i].from);
    if (kept(pieces.front()) && kept(pieces.back())) {
        arcs.back().y = arcs.front().y + 360;
        arcs.erase(arcs.begin());
    }
    return arcs;
}

/// What `arcs` have in common with the arc that starts at `range.x` and sweeps `range.y`.
Arcs within(const Arcs& arcs, Vec2 range, Keep keep) {
    constexpr double rounding = 1e-10;
    if (range.y >= 360)
        return arcs;
    const double start = std::fmod(std::fmod(range.x, 360) + 360, 360);
    if (arcs == Arcs{{0, 360}})
        return {{start, start + range.y}};
    Arcs common;
    for (const double turn : {-360.0, 0.0, 360.0})
        for (const Vec2 arc : arcs) {
            const double first = std::max(arc.x + turn, start);
            const double length = std::min(arc.y + turn, start + range.y) - first;
            // An arc's ends are on the border, which is inside.
            const bool has_point = keep == Keep::inside ? length > -rounding
                                                        : range.y == 0 && first > arc.x + turn + rounding &&
                                                              first < arc.y + turn - rounding;
            if (length > rounding || has_point)
                common.push_back(Vec2(first, length > rounding ? first + length : first) -
                                 (first < 360 ? 0.0 : 360.0));
        }
    return common;
}

struct Step {
    enum class Kind : std::uint8_t { box, cut, piece };
    Kind kind;
    std::size_t index = 0;
};

struct Teacher {
    Disc circle;
    Keep keep;
    ClippedCircle clipped;
    Marks outcome{};

    static Names columns() { return {"test", "angle", "to_angle", "x", "y", "finding"}; }

    static Names pseudocode() {
        return {"if the circle's box is all inside", "    or all outside: so is the circle",
                "find where it meets the border",    "sort those cuts by angle",
                "for each arc between two cuts",     "  test its middle point"};
    }

    std::string setup(const Show& show) const {
        return fmt::format("the centre is {} and r = {}; angles run from the x axis towards the y axis",
                           show(circle.center), show(circle.radius));
    }

    Vec2 place(const CircleCut& cut) const { return to_vec2(exact(circle).center + cut.offset); }

    Mark arc_mark(Vec2 angles, Role role) const {
        return {Mark::Curve{circle.center, Vec2(circle.radius), angles.x, angles.y - angles.x}, role};
    }

    std::string box_finding() const {
        return clipped.by_box == Verdict::cut        ? "across the border"
               : clipped.by_box == Verdict::accepted ? "inside"
                                                     : "outside";
    }

    Row row(const Step& step, const Show& /*show*/) const {
        if (step.kind == Step::Kind::box)
            return {std::string("box"), {}, {}, {}, {}, box_finding()};
        if (step.kind == Step::Kind::cut) {
            const CircleCut& cut = clipped.cuts[step.index];
            return {cut.side, tidied(cut.angle), {}, place(cut).x, place(cut).y, std::string("cut")};
        }
        const CirclePiece& piece = clipped.pieces[step.index];
        const Vec2 middle = to_vec2(piece.middle);
        return {std::string("arc"), tidied(piece.from), tidied(piece.to),
                tidied(middle.x),   tidied(middle.y),   std::string(piece.inside ? "inside" : "outside")};
    }

    Explanation explain_box() const {
        const bool decides = clipped.by_box != Verdict::cut;
        Explanation why{fmt::format("The box round the circle is {}{}, so {}.", decides ? "wholly " : "",
                                    box_finding(),
                                    !decides ? "the circle needs a closer look"
                                    : (clipped.by_box == Verdict::accepted) == (keep == Keep::inside)
                                        ? "the circle is accepted"
                                        : "the circle is rejected"),
                        {1, 2},
                        outline_marks(bounds_of(circle), Role::current)};
        if (decides)
            append(why.marks, outcome);
        return why;
    }

    Explanation explain(const Step& step, const Show& show) const {
        if (step.kind == Step::Kind::box)
            return explain_box();
        Explanation why;
        const bool cutting = step.kind == Step::Kind::cut;
        for (std::size_t i = 0; i < (cutting ? step.index : clipped.cuts.size()); ++i)
            why.marks.push_back(dot_mark(place(clipped.cuts[i]), Role::guide));
        if (cutting) {
            const CircleCut& cut = clipped.cuts[step.index];
            why.sentence = fmt::format("The circle meets the {} at {}, at {}°.",
                                       cut.side == "circle" ? "border" : cut.side + " edge", show(place(cut)),
                                       show(tidied(cut.angle)));
            why.lines = {3, 4};
            append(why.marks, Marks{stroke_mark(circle.center, place(cut), Role::guide),
                                    dot_mark(place(cut), Role::current, show(tidied(cut.angle)) + "°")});
            return why;
        }
        const auto kept = [&](const CirclePiece& piece) { return piece.inside == (keep == Keep::inside); };
        const CirclePiece& piece = clipped.pieces[step.index];
        why.sentence = fmt::format("The middle of the arc from {}° to {}° is {}, so the arc is {}.",
                                   show(tidied(piece.from)), show(tidied(piece.to)),
                                   piece.inside ? "inside" : "outside", kept(piece) ? "kept" : "dropped");
        if (keep == Keep::inside && clipped.only_touches_at(step.index))
            why.sentence +=
                fmt::format(" The point at {}° is on the border, and is kept.", show(tidied(piece.from)));
        why.lines = {5, 6};
        for (const CirclePiece& done : std::span(clipped.pieces).first(step.index + 1))
            why.marks.push_back(arc_mark({done.from, done.to}, kept(done) ? Role::chosen : Role::passed));
        why.marks.push_back(
            dot_mark(to_vec2(piece.middle), Role::current, piece.inside ? "inside" : "outside"));
        return why;
    }
};

} // namespace

Trace trace_circle_clip(const Disc& circle, std::optional<Vec2> range, const Region& window, Keep keep) {
    Teacher teacher{circle, keep, clip_circle(circle, window)};
    const Arcs all = within({{0, 360}}, range.value_or(Vec2(0, 360)), keep);
    const Arcs arcs = within(kept_arcs(teacher.clipped, keep), range.value_or(Vec2(0, 360)), keep);
    // A point of touch is listed among the arcs only if the circle would otherwise read as rejected.
    const bool has_length = std::any_of(arcs.begin(), arcs.end(), [](Vec2 arc) { return arc.x != arc.y; });
    std::vector<Row> listed;
    std::vector<Row> touches;
    for (const Vec2 arc : arcs) {
        const Vec2 way{std::cos(glm::radians(arc.x)), std::sin(glm::radians(arc.x))};
        teacher.outcome.push_back(arc.x == arc.y ? dot_mark(circle.center + circle.radius * way, Role::chosen)
                                                 : teacher.arc_mark(arc, Role::chosen));
        (arc.x == arc.y && has_length ? touches : listed)
            .push_back({std::round(arc.x * 1e12) / 1e12, std::round(arc.y * 1e12) / 1e12});
    }

    Recorder<Step> recorder;
    recorder.step([] { return Step{Step::Kind::box}; });
    for (std::size_t i = 0; i < teacher.clipped.cuts.size(); ++i)
        recorder.step([&] { return Step{Step::Kind::cut, i}; });
    for (std::size_t i = 0; i < teacher.clipped.pieces.size(); ++i)
        recorder.step([&] { return Step{Step::Kind::piece, i}; });

    Trace trace = recorder.finish(teacher);
    trace.draws = false;
    trace.notation = Notation::decimals;
    trace.ideal = window.marks();
    trace.ideal.push_back(teacher.arc_mark(all.front(), Role::ideal));
    trace.outcome = teacher.outcome;
    const bool whole =
        arcs.size() == 1 && (range ? glm::distance(arcs.front(), all.front()) < 1e-10 : arcs == all);
    trace.report("verdict", std::string(name_of(arcs.empty() ? Verdict::rejected
                                                : whole      ? Verdict::accepted
                                                             : Verdict::cut)));
    trace.results.push_back({"arcs", listed});
    if (!touches.empty())
        trace.results.push_back({"touches", touches});
    return trace;
}

} // namespace rasterscope
