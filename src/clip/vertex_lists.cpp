#include "clip/vertex_lists.hpp"

#include "fill/fill_teaching.hpp"
#include "fill/inside_test.hpp"
#include "geometry/box_pairs.hpp"
#include "trace/recorder.hpp"

#include <algorithm>

namespace rasterscope {
namespace {

using Entry = VertexLists::Entry;

/// An outline's sides. What it keeps is always on the same hand of them as the subject's inside is of its
/// own.
using Outline = std::vector<Corner>;

/// A common point: on each outline, a side and how far along it, from 0 up to and without 1.
struct Meeting {
    std::array<std::size_t, 2> side;
    std::array<Rational, 2> t;
    std::array<std::size_t, 2> entry{};
};

Point direction_of(const Corner& corner) {
    return corner.side.to - corner.side.from;
}

Wide cross(Point a, Point b) {
    return turn({}, a, b);
}

void check_simple(const Outline& outline, std::string_view name, char letter) {
    const auto side = [&](std::size_t i) {
        return fmt::format("{0}{1}{0}{2}", letter, outline[i].vertex + 1,
                           outline[(i + 1) % outline.size()].vertex + 1);
    };
    if (std::all_of(outline.begin(), outline.end(), [](const Corner& corner) { return corner.turn == 0; }))
        fail("the {} has no area, which is outside Weiler-Atherton's domain", name);
    for (std::size_t i = 0; i < outline.size(); ++i)
        if (outline[i].meets)
            fail("the {} crosses or touches itself, at its sides {} and {}, which is outside "
                 "Weiler-Atherton's domain",
                 name, side(i), side(*outline[i].meets));
}

Outline reversed(const Outline& outline) {
    Outline back;
    for (std::size_t i = outline.size(); i > 0; --i)
        back.push_back(
            {outline[i % outline.size()].vertex, {outline[i - 1].side.to, outline[i - 1].side.from}});
    return back;
}

/// If every vertex is a whole number, counts them in pixels and not on the lattice, so that the fractions
/// made of them stay small. Returns the units in a pixel.
Coord coarsen(std::array<Outline, 2>& outlines) {
    for (const Outline& outline : outlines)
        for (const Corner& corner : outline)
            if (corner.side.from.x % lattice_unit != 0 || corner.side.from.y % lattice_unit != 0)
                return lattice_unit;
    for (Outline& outline : outlines)
        for (Corner& corner : outline)
            for (Point* end : {&corner.side.from, &corner.side.to})
                *end = {end->x / lattice_unit, end->y / lattice_unit};
    return 1;
}

/// A side has its first end and not its last, so each common point is found once.
void add_meetings(const Line& a, const Line& b, std::array<std::size_t, 2> sides,
                  std::vector<Meeting>& meetings) {
    const Point da = a.to - a.from;
    const Point db = b.to - b.from;
    const Point gap = b.from - a.from;
    const auto within = [](Wide part, Wide whole) { return 0 <= part && part < whole; };
    if (const int way = sign(cross(da, db)); way != 0) {
        const Wide whole = way * cross(da, db);
        if (within(way * cross(gap, db), whole) && within(way * cross(gap, da), whole))
            meetings.push_back(
                {sides, {Rational(way * cross(gap, db), whole), Rational(way * cross(gap, da), whole)}});
    } else if (cross(gap, da) == 0) {
        // The sides are in one line. What they share begins and ends at vertices.
        if (within(dot(gap, da), dot(da, da)))
            meetings.push_back({sides, {Rational(dot(gap, da), dot(da, da)), 0}});
        if (gap != Point{} && within(-dot(gap, db), dot(db, db)))
            meetings.push_back({sides, {0, Rational(-dot(gap, db), dot(db, db))}});
    }
}

std::vector<Meeting> find_meetings(const std::array<Outline, 2>& outlines) {
    std::vector<Rect> boxes;
    boxes.reserve(outlines[0].size() + outlines[1].size());
    for (const Outline& outline : outlines)
        for (const Corner& corner : outline)
            boxes.push_back(rect_between(corner.side.from, corner.side.to));
    const std::size_t count = outlines[0].size();
    std::vector<Meeting> meetings;
    meetings.reserve(boxes.size());
    for_each_overlapping_pair(boxes, [&](std::size_t a, std::size_t b) {
        if ((a < count) == (b < count))
            return;
        const std::array sides{std::min(a, b), std::max(a, b) - count};
        add_meetings(outlines[0][sides[0]].side, outlines[1][sides[1]].side, sides, meetings);
        check_exact_count(std::ssize(meetings), "crossings");
    });
    return meetings;
}

/// One outline's vertices and common points, in order. Notes in each meeting where it went.
std::vector<Entry> merge_into(const Outline& outline, std::size_t which, Coord unit,
                              std::vector<Meeting>& meetings, const std::vector<Entry>& subject_list) {
    std::vector<Meeting*> sorted(meetings.size());
    std::transform(meetings.begin(), meetings.end(), sorted.begin(),
                   [](Meeting& meeting) { return &meeting; });
    std::sort(sorted.begin(), sorted.end(), [which](const Meeting* a, const Meeting* b) {
        return a->side[which] != b->side[which] ? a->side[which] < b->side[which] : a->t[which] < b->t[which];
    });
    const auto exact_point = [unit](Point p) { return ExactPoint{{p.x, unit}, {p.y, unit}}; };
    std::vector<Entry> list;
    list.reserve(outline.size() + meetings.size());
    auto meeting = sorted.begin();
    for (std::size_t side = 0; side < outline.size(); ++side) {
        const ExactPoint from = exact_point(outline[side].side.from);
        list.push_back({from, outline[side].vertex});
        for (; meeting != sorted.end() && (*meeting)->side[which] == side; ++meeting) {
            if (const Rational& t = (*meeting)->t[which]; t != 0 && which == VertexLists::window) {
                list.push_back({subject_list[(*meeting)->entry[VertexLists::subject]].at, std::nullopt});
            } else if (t != 0) {
                const ExactPoint d = exact_point(direction_of(outline[side]));
                list.push_back({{from.x + t * d.x, from.y + t * d.y}, std::nullopt});
            }
            (*meeting)->entry[which] = list.size() - 1;
        }
    }
    return list;
}

/// Whether the piece that leaves a common point along outline `which` bounds the result: it does if it sets
/// off into the side that the other outline keeps. `hand` is +1 if that is the left.
bool bounds_result(const std::array<Outline, 2>& outlines, const Meeting& meeting, std::size_t which,
                   int hand) {
    const Outline& other = outlines[1 - which];
    const std::size_t side = meeting.side[1 - which];
    const Point d = direction_of(outlines[which][meeting.side[which]]);
    const Point out = direction_of(other[side]);
    const bool is_at_corner = meeting.t[1 - which] == 0;
    if (!is_at_corner && cross(out, d) != 0)
        return sign(cross(out, d)) == hand;
    const Point in = is_at_corner ? direction_of(other[(side + other.size() - 1) % other.size()]) : out;

    // A shared stretch bounds the result if both keep the same side of it, and then counts once, as the
    // subject's.
    if (cross(out, d) == 0 && dot(out, d) > 0)
        return which == VertexLists::subject;
    if (cross(in, d) == 0 && dot(in, d) < 0)
        return false;

    // At a convex corner the kept side is inside both of its sides, and at a reflex one inside either.
    const bool inside_in = sign(cross(in, d)) == hand;
    const bool inside_out = sign(cross(out, d)) == hand;
    return sign(cross(in, out)) == -hand ? inside_in || inside_out : inside_in && inside_out;
}

/// A piece that starts at a plain vertex is as the one before it. `otherwise` is for a list with no common
/// point.
void label_plain_pieces(std::vector<Entry>& list, bool otherwise) {
    const auto last_common =
        std::find_if(list.rbegin(), list.rend(), [](const Entry& entry) { return entry.twin.has_value(); });
    bool kept = last_common != list.rend() ? last_common->kept : otherwise;
    for (Entry& entry : list)
        entry.kept = kept = entry.twin ? entry.kept : kept;
}

} // namespace

VertexLists::VertexLists(const Polygon& polygon, const Region& region, Keep keep) {
    Classification found = classify_polygon(polygon);
    check_simple(found.corners, "polygon", 'P');
    check_simple(region.corners, "window", 'W');
    const bool as_given = (region.orientation == found.orientation) == (keep == Keep::inside);
    std::array outlines{std::move(found.corners), as_given ? region.corners : reversed(region.corners)};

    const Coord unit = coarsen(outlines);
    std::vector<Meeting> meetings = find_meetings(outlines);
    for (const std::size_t which : {subject, window})
        lists[which] = merge_into(outlines[which], which, unit, meetings, lists[subject]);
    for (const Meeting& meeting : meetings)
        for (const std::size_t which : {subject, window}) {
            Entry& entry = lists[which][meeting.entry[which]];
            entry.twin = meeting.entry[1 - which];
            entry.kept = bounds_result(outlines, meeting, which, found.orientation);
        }

    // Outlines that never meet are apart or nested, and one vertex of each tells which.
    const auto is_in = [](const std::vector<Point>& vertices, Point p) {
        return inside_test(vertices, p, FillRule::even_odd).inside;
    };
    label_plain_pieces(lists[subject],
                       meetings.empty() && is_in(region.vertices, to_lattice(polygon.points.front())) ==
                                               (keep == Keep::inside));
    label_plain_pieces(lists[window],
                       meetings.empty() && is_in(lattice_vertices(polygon), region.vertices.front()));
}

} // namespace rasterscope
