#include "clip/half_plane.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/practice/cases.hpp"

namespace rasterscope {
namespace {

/// Adds a window, within 2 to 12 each way, to what is clipped.
Setting against_window(Lots& lots, const std::string& arguments, const std::string& what) {
    const Point low = lots.point(2, 4);
    const Point high = low + Point{lots.between(5, 8), lots.between(4, 7)};
    return {fmt::format("{} --window {},{}", arguments, as_arguments({low}), as_arguments({high})),
            fmt::format("Clip {} against the window xmin = {}, ymin = {}, xmax = {}, ymax = {}", what, low.x,
                        low.y, high.x, high.y)};
}

bool is_in_halves(const ExactPoint& p) {
    return (2 * p.x).is_whole() && (2 * p.y).is_whole();
}

/// Off the window's borders, where books differ, and off the lines that they lie in.
bool is_clear_of(const BoxOf<Rational>& box, const ExactPoint& p) {
    return p.x != box.x_min && p.x != box.x_max && p.y != box.y_min && p.y != box.y_max;
}

struct LineOutcome {
    int ends_outside;
    bool is_kept;
    bool shares_side = false; ///< so that it is rejected at once
    bool is_parallel = false;

    bool operator==(const LineOutcome&) const = default;
};

ExamCase clipped_line_case(std::string_view name, LineOutcome wanted) {
    const auto draw = [wanted](Lots& lots) {
        const Point from = lots.point(0, 14);
        Point to = lots.point(0, 14);
        to.y = wanted.is_parallel ? from.y : to.y;
        return against_window(lots, as_arguments({from, to}),
                              fmt::format("the line from {} to {}", Show()(from), Show()(to)));
    };
    return {name, draw, [wanted](const Question& question, const Trace& trace) {
                const std::vector<Vec2> ends = question.points("points");
                const LineAndWindow problem{ends[0], ends[1], window_of(question)};
                const BoxOf<Rational> box = problem.window;
                const ExactSegment line = problem.line;
                const ExactPoint run = line.to - line.from;
                const Outcode first = outcode(line.from, box);
                const Outcode second = outcode(line.to, box);
                const auto& kept = *result_named<std::vector<ExactSegment>>(trace, "segments");
                // Wherever it meets a border, the numbers are easy, and it misses the corners.
                bool is_easy = run.x * run.x + run.y * run.y >= 25 && is_clear_of(box, line.from) &&
                               is_clear_of(box, line.to);
                for (const Rational& x : {box.x_min, box.x_max})
                    for (const Rational& y : {box.y_min, box.y_max})
                        is_easy = is_easy && (x - line.from.x) * run.y != (y - line.from.y) * run.x &&
                                  (run.x == 0 || run.y == 0 ||
                                   is_in_halves({(y - line.from.y) * run.x / run.y,
                                                 (x - line.from.x) * run.y / run.x}));
                return is_easy &&
                       wanted == LineOutcome{(first != 0 ? 1 : 0) + (second != 0 ? 1 : 0), !kept.empty(),
                                             (first & second) != 0, run.x == 0 || run.y == 0};
            }};
}

ExamCase clipped_polygon_case(std::string_view name, Outline outline, std::size_t least_outside) {
    const auto draw = [outline](Lots& lots) {
        const std::vector<Point> points = draw_polygon(lots, outline, 13);
        return against_window(lots, as_arguments(points), "the polygon " + as_words(points));
    };
    return {name, draw, [least_outside](const Question& question, const Trace& trace) {
                const Box window = question.box("window");
                const std::vector<Vec2> points = question.points("points");
                const ExactPoint low = exact(Vec2(window.x_min, window.y_min));
                const ExactPoint high = exact(Vec2(window.x_max, window.y_max));
                const BoxOf<Rational> box{low.x, low.y, high.x, high.y};
                const auto outside = static_cast<std::size_t>(std::count_if(
                    points.begin(), points.end(), [&](Vec2 p) { return !contains(window, p); }));
                const auto& kept = *result_named<std::vector<Ring>>(trace, "polygons");
                const auto* stages = result_named<std::vector<Ring>>(trace, "stages");
                bool is_easy = std::all_of(points.begin(), points.end(),
                                           [&](Vec2 p) { return is_clear_of(box, exact(p)); });
                for (const Ring& ring : stages != nullptr ? *stages : kept)
                    is_easy = is_easy && std::all_of(ring.begin(), ring.end(), is_in_halves);
                return is_easy && !kept.empty() && outside >= least_outside && outside < points.size();
            }};
}

ExamCase ruled_case(std::string_view name, const decltype(ExamCase::draw)& draw, std::string_view result,
                    const Value& wanted) {
    return {name, draw, [=](const Question& /*question*/, const Trace& trace) {
                return *result_named<Value>(trace, result) == wanted;
            }};
}

} // namespace

ExamCases line_clip_cases() {
    return {clipped_line_case("two cuts", {2, true}), clipped_line_case("one cut", {1, true}),
            clipped_line_case("a rejection that needs a cut", {2, false}),
            clipped_line_case("parallel to a border", {2, true, false, true}),
            clipped_line_case("a rejection at once", {2, false, true})};
}

ExamCases polygon_clip_cases() {
    return {clipped_polygon_case("a triangle", Outline::triangle, 2),
            clipped_polygon_case("convex", Outline::convex, 2),
            clipped_polygon_case("concave", Outline::concave, 1)};
}

ExamCases point_clip_cases() {
    const auto draw = [](Lots& lots) {
        const Point p = lots.point(0, 13);
        return against_window(lots, as_arguments({p}), "the point " + Show()(p));
    };
    return {ruled_case("inside", draw, "inside", true), ruled_case("outside", draw, "inside", false)};
}

ExamCases circle_clip_cases() {
    const auto draw = [](Lots& lots) {
        const Point center = lots.point(0, 16);
        const auto radius = lots.one_of<Coord>({2, 5, 5});
        return against_window(
            lots, fmt::format("{} --radius {}", as_arguments({center}), radius),
            fmt::format("the circle of radius {} with its centre at {}", radius, Show()(center)));
    };
    ExamCases cases;
    for (const Verdict verdict : {Verdict::cut, Verdict::accepted, Verdict::rejected})
        cases.push_back(ruled_case(name_of(verdict), draw, "verdict", std::string(name_of(verdict))));
    return cases;
}

ExamCases text_clip_cases() {
    return {{"by character", [](Lots& lots) {
                 const std::string word = lots.one_of({"CLIP", "EDGE", "LINE", "SCAN", "FILL", "GRID"});
                 const Point low{lots.between(1, 7), -2};
                 const Point high{lots.between(14, 21), 9};
                 return Setting{
                     fmt::format("{} --font 5x7 --window {},{} --method character", word, as_arguments({low}),
                                 as_arguments({high})),
                     fmt::format(
                         "Clip the text \"{}\" at (0, 0) in the 5x7 font against the window {} by character",
                         word, as_words({low, high}))};
             }}};
}

} // namespace rasterscope
