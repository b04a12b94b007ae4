#include "clip/circle_clip.hpp"

#include "clip/box_test.hpp"
#include "clip/crossing_clip.hpp"

#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

double angle_of(const ExactPoint& offset) {
    const Vec2 d = to_vec2(offset);
    const double angle = glm::degrees(std::atan2(d.y, d.x));
    return angle < 0 ? std::min(angle + 360, std::nextafter(360.0, 0.0)) : angle;
}

bool comes_before(const CircleCut& a, const CircleCut& b) {
    const auto in_lower_half = [](const ExactPoint& p) { return p.y < 0 || (p.y == 0 && p.x < 0); };
    return in_lower_half(a.offset) != in_lower_half(b.offset) ? in_lower_half(b.offset)
                                                              : turn({}, a.offset, b.offset) > 0;
}

/// Two circles meet where either meets the line that is left when one's equation is taken from the other's.
ExactSegment common_chord(const ExactDisc& a, const ExactDisc& b) {
    const ExactPoint d = b.center - a.center;
    const Rational t = (dot(d, d) + a.radius * a.radius - b.radius * b.radius) / (2 * dot(d, d));
    const ExactPoint foot = point_at(ExactSegment{a.center, b.center}, t);
    return {foot, foot + ExactPoint{-d.y, d.x}};
}

std::vector<CircleCut> find_cuts(const ExactDisc& circle, const Region& window) {
    std::vector<CircleCut> cuts;
    const auto add = [&](const ExactSegment& line, const Rational& t, const std::string& side) {
        const ExactPoint offset = point_at(line, t) - circle.center;
        cuts.push_back({offset, side, angle_of(offset)});
    };
    if (window.disc() != nullptr && exact(*window.disc()).center != circle.center) {
        const ExactSegment chord = common_chord(circle, exact(*window.disc()));
        for (const Rational& t : circle_crossings(chord, circle))
            add(chord, t, "circle");
    }
    for (std::size_t i = 0; i < window.points.size(); ++i) {
        const ExactSegment side{window.points[i], window.points[(i + 1) % window.points.size()]};
        for (const Rational& t : circle_crossings(side, circle))
            if (t >= 0 && t < 1)
                add(side, t, window.side_name(i));
        // A window can be a single point.
        if (const ExactPoint way = side.from - circle.center;
            side.from == side.to && dot(way, way) == circle.radius * circle.radius)
            add(side, 0, window.side_name(i));
    }
    std::stable_sort(cuts.begin(), cuts.end(), comes_before);
    // Sides that lie on one another give one cut twice, and its square root can round in two ways.
    cuts.erase(std::unique(cuts.begin(), cuts.end(),
                           [](const CircleCut& a, const CircleCut& b) {
                               return glm::length(to_vec2(a.offset - b.offset)) < 1e-40;
                           }),
               cuts.end());
    return cuts;
}

/// The middle of an arc lies square to its chord, on the right.
ExactPoint middle_of(const ExactDisc& circle, const ExactPoint& from, const ExactPoint& to) {
    if (from == to)
        return circle.center - from;
    const ExactPoint chord = to - from;
    const Rational scale = circle.radius / dot(chord, chord).sqrt();
    return circle.center + ExactPoint{scale * chord.y, -scale * chord.x};
}

} // namespace

ClippedCircle clip_circle(const Disc& circle, const Region& window) {
    const ExactDisc disc = exact(circle);
    const auto corner = [&](int way) {
        return to_vec2(disc.center + ExactPoint{way * disc.radius, way * disc.radius});
    };
    ClippedCircle clipped{verdict_on(box_between(corner(-1), corner(1)), window, Keep::inside)};
    if (clipped.by_box != Verdict::cut)
        return clipped;

    clipped.cuts = find_cuts(disc, window);
    const std::vector<CircleCut>& cuts = clipped.cuts;
    const auto add = [&](double from, double to, const ExactPoint& middle) {
        clipped.pieces.push_back({from, to, middle, window.contains(middle)});
    };
    if (cuts.empty())
        add(0, 360, disc.center - ExactPoint{disc.radius, 0});
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const CircleCut& next = cuts[(i + 1) % cuts.size()];
        add(cuts[i].angle, next.angle + (i + 1 == cuts.size() ? 360 : 0),
            middle_of(disc, cuts[i].offset, next.offset));
    }
    return clipped;
}

} // namespace rasterscope
