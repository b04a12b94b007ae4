#include "check/pixel_comparison.hpp"

#include <set>

namespace rasterscope {
namespace {

using Lit = std::set<Point>;

bool all_are(const std::vector<Point>& pixels, const std::function<bool(Point)>& holds) {
    return std::all_of(pixels.begin(), pixels.end(), holds);
}

std::string diagnose_line(const Finding& finding, const std::vector<Point>& expected, const Lit& drawn) {
    const Point from = expected.front();
    const Point to = expected.back();
    const Point run = to - from;
    const bool steep = std::abs(run.y) > std::abs(run.x);
    const Coord major = steep ? run.y : run.x;
    const Coord minor = steep ? run.x : run.y;
    const auto count = std::ssize(drawn);
    if (finding.extra.empty() && finding.missing == std::vector{to})
        return "The last pixel is missing: the loop stops a pixel early. Both ends are lit, so n steps light "
               "n + 1 pixels; try <= in place of <.";
    if (finding.extra.empty() && finding.missing == std::vector{from})
        return "The first pixel is missing: plot it before the first step.";
    if (finding.missing.empty() && finding.extra.size() == 1 &&
        glm::distance(to_vec2(finding.extra[0]), to_vec2(to)) < 2)
        return "There is one pixel past the end: the loop runs once too often.";
    if (major < 0 && count <= std::abs(minor) + 1 && count < std::abs(major))
        return fmt::format("It has {} where it needs {}, and d{} = {} is negative. Count the steps from "
                           "abs(dx) and abs(dy).",
                           count_of(count, "pixel"), with_commas(std::abs(major) + 1), steep ? 'y' : 'x',
                           major);
    if (count > 0 && count < std::abs(major) && std::abs(count - std::abs(minor) - 1) <= 1)
        return fmt::format(
            "It has gaps: it steps along {}, and this line is longer in {}. Step along the longer axis.",
            steep ? 'x' : 'y', steep ? 'y' : 'x');
    const Point less = steep ? Point{-1, 0} : Point{0, -1};
    const bool stops_early = finding.missing.size() == finding.extra.size() + 1 && !drawn.contains(to);
    if ((finding.missing.size() == finding.extra.size() || stops_early) &&
        all_are(finding.missing,
                [&](Point p) { return drawn.contains(p + less) || (stops_early && p == to); }))
        return (stops_early ? "The loop stops a pixel early. " : "") +
               fmt::format("Each wrong pixel has {0} one too small, as when a real {0} is cut off and not "
                           "rounded. Add 0.5 before it becomes an int.",
                           steep ? 'x' : 'y');
    for (const auto& [name, axis] : {std::pair{'x', &Point::x}, {'y', &Point::y}})
        if (run.*axis < -1 && count > 2 &&
            std::all_of(drawn.begin(), drawn.end(),
                        [&, along = axis](Point p) { return p.*along >= from.*along; }))
            return fmt::format("{0} never falls, though d{0} = {1} is negative. Use abs(d{0}) only to count "
                               "and decide, and step {0} by the sign of d{0}.",
                               name, run.*axis);
    return "";
}

std::string diagnose_curve(const Finding& finding, const std::vector<Point>& expected, Point center) {
    const auto offset = [&](Point p) { return Point{std::abs(p.x - center.x), std::abs(p.y - center.y)}; };
    const auto on_axis = [&](Point p) { return offset(p).x == 0 || offset(p).y == 0; };
    const auto by_diagonal = [&](Point p) { return std::abs(offset(p).x - offset(p).y) <= 1; };
    if (finding.missing.empty())
        return "";
    if (finding.extra.empty() && all_are(finding.missing, on_axis))
        return "Only the axis points are missing: the loop takes its first step before it plots. Plot (0, r) "
               "and its mirror images first.";
    if (finding.extra.empty() && all_are(finding.missing, by_diagonal))
        return "Only the points by the diagonals are missing: the loop stops a pixel early. Go on while x <= "
               "y.";

    const auto octant = [&](Point p) {
        return std::tuple(p.x < center.x, p.y < center.y, offset(p).x < offset(p).y);
    };
    std::set<std::tuple<bool, bool, bool>> octants;
    for (const Point p : finding.missing)
        if (!on_axis(p) && !by_diagonal(p))
            octants.insert(octant(p));
    const Lit missing(finding.missing.begin(), finding.missing.end());
    if (!octants.empty() && octants.size() < 8 && all_are(expected, [&](Point p) {
            return on_axis(p) || by_diagonal(p) || missing.contains(p) == octants.contains(octant(p));
        }))
        return fmt::format("{} of the eight octants {} missing: look at the signs of the mirror images.",
                           octants.size(), octants.size() == 1 ? "is" : "are");
    return "";
}

std::string diagnose_seed_fill(const Finding& finding, const std::vector<Point>& expected, const Lit& drawn) {
    if (finding.missing.empty())
        return "The fill has left its region: it passes the boundary, perhaps by a diagonal neighbour.";
    // A direction that was never tried is one in which filled pixels have missing neighbours.
    const std::array<std::pair<Point, std::string_view>, 4> neighbours{
        {{{1, 0}, "(x + 1, y)"}, {{-1, 0}, "(x - 1, y)"}, {{0, 1}, "(x, y + 1)"}, {{0, -1}, "(x, y - 1)"}}};
    Names untried;
    for (const auto& neighbour : neighbours)
        if (!all_are(finding.missing, [&](Point p) { return !drawn.contains(p - neighbour.first); }))
            untried.push_back(neighbour.second);
    if (untried.empty() || untried.size() > 2 || !drawn.contains(expected.front()))
        return "";
    return fmt::format("The fill stops wherever the next pixel is {}: look at the call for that neighbour.",
                       join(untried, " or "));
}

} // namespace

std::string diagnose(const Finding& finding, const std::vector<Point>& expected, const Solution& solution) {
    if (expected.empty() || (finding.missing.empty() && finding.extra.empty()))
        return "";
    Lit drawn(expected.begin(), expected.end());
    for (const Point p : finding.missing)
        drawn.erase(p);
    drawn.insert(finding.extra.begin(), finding.extra.end());

    switch (solution.answers().form) {
    case Answers::Form::line:
        return solution.question.algorithm->id == "wu-line" ? "" : diagnose_line(finding, expected, drawn);
    case Answers::Form::curve:
        return diagnose_curve(finding, expected, solution.center);
    case Answers::Form::region:
        return diagnose_seed_fill(finding, expected, drawn);
    default:
        return "";
    }
}

} // namespace rasterscope
