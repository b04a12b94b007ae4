#include "problem/facts/family_facts.hpp"
#include "problem/practice/cases.hpp"

#include <numeric>

namespace rasterscope {
namespace {

/// `way` has the signs of the line's run and rise. It passes midway between two pixels only if `has_tie`.
ExamCase line_case(std::string_view name, bool is_steep, Point way, bool has_tie = false) {
    return {name, [=](Lots& lots) {
                Point run;
                while (run.y == 0 || run.y >= run.x || (run.x / std::gcd(run.x, run.y) % 2 == 0) != has_tie)
                    run = {lots.between(5, 9), lots.between(2, 8)};
                run = is_steep ? Point{run.y, run.x} : run;
                const Point corner = lots.point(0, 12);
                const Point from = corner + Point{way.x < 0 ? run.x : 0, way.y < 0 ? run.y : 0};
                const Point to = from + Point{way.x * run.x, way.y * run.y};
                return Setting{
                    as_arguments({from, to}),
                    fmt::format("Find the pixels of the line from {} to {}", Show()(from), Show()(to))};
            }};
}

Setting draw_circle(Lots& lots, Point center, Coord most) {
    const Coord radius = lots.between(5, most);
    return {fmt::format("{} --radius {}", as_arguments({center}), radius),
            fmt::format("Plot the circle of radius {} with its centre at {}", radius, Show()(center))};
}

Setting draw_ellipse(Lots& lots, Point center, bool is_tall) {
    const Coord longer = lots.between(5, 9);
    const Coord shorter = lots.between(3, longer - 1);
    const Point radii = is_tall ? Point{shorter, longer} : Point{longer, shorter};
    return {fmt::format("{} --radius {}", as_arguments({center}), as_arguments({radii})),
            fmt::format("Plot the ellipse with rx = {}, ry = {} and its centre at {}", radii.x, radii.y,
                        Show()(center))};
}

bool has_zero_decision(const Question& /*question*/, const Trace& trace) {
    for (std::size_t step = 0; step + 1 < trace.size(); ++step)
        if (Cells(trace, step)["d"] == Value(Coord{0}))
            return true;
    return false;
}

/// No side has a slope that is awkward to add up.
bool has_easy_sides(const Question& question, const Trace& /*trace*/) {
    const std::vector<Vec2> points = question.points("points");
    for (std::size_t i = 0; i < points.size(); ++i)
        if (const Point side = pixel_at(points[(i + 1) % points.size()]) - pixel_at(points[i]);
            side.y != 0 && 2 * side.x % side.y != 0)
            return false;
    return true;
}

/// A case for each outline. In `sentence`, the vertices stand for {}.
ExamCases polygon_cases(std::string_view sentence, const decltype(ExamCase::suits)& suits) {
    ExamCases cases;
    for (const auto& [name, outline] : {std::pair{"a triangle", Outline::triangle},
                                        {"convex", Outline::convex},
                                        {"concave", Outline::concave}})
        cases.push_back(
            {name,
             [sentence, kind = outline](Lots& lots) {
                 const std::vector<Point> points = draw_polygon(lots, kind, 8);
                 return Setting{as_arguments(points), fmt::format(fmt::runtime(sentence), as_words(points))};
             },
             suits});
    return cases;
}

} // namespace

ExamCases line_cases() {
    return {line_case("gentle", false, {1, 1}),
            line_case("steep", true, {1, 1}),
            line_case("a negative slope", false, {1, -1}),
            line_case("a tie", false, {1, 1}, true),
            line_case("steep and falling", true, {1, -1}),
            line_case("right to left", false, {-1, -1})};
}

ExamCases circle_cases() {
    return {
        {"about the origin", [](Lots& lots) { return draw_circle(lots, {}, 14); }},
        {"about another centre", [](Lots& lots) { return draw_circle(lots, lots.point(1, 9), 10); }},
        {"a tie", [](Lots& lots) { return draw_circle(lots, lots.point(-4, 4), 14); }, has_zero_decision}};
}

ExamCases ellipse_cases() {
    return {{"wide", [](Lots& lots) { return draw_ellipse(lots, {}, false); }},
            {"tall", [](Lots& lots) { return draw_ellipse(lots, {}, true); }},
            {"about another centre", [](Lots& lots) { return draw_ellipse(lots, lots.point(1, 9), false); }}};
}

ExamCases pixel_cases() {
    return {{"a pixel", [](Lots& lots) {
                 const Point p = lots.point(0, 12);
                 return Setting{as_arguments({p}), "Set pixel " + Show()(p)};
             }}};
}

ExamCases polygon_fill_cases() {
    return polygon_cases("Fill the polygon {}", has_easy_sides);
}

ExamCases polygon_class_cases() {
    return polygon_cases("Classify the polygon {} as convex or concave", {});
}

ExamCases inside_test_cases() {
    const auto draw = [](Lots& lots) {
        const std::vector<Point> points = draw_polygon(lots, Outline::concave, 9);
        const Point p = lots.point(1, 8);
        return Setting{
            fmt::format("{} --point {}", as_arguments(points), as_arguments({p})),
            fmt::format("Test whether the point {} is inside the polygon {}", Show()(p), as_words(points))};
    };
    const auto is = [](bool inside) {
        return [inside](const Question& question, const Trace& trace) {
            return has_easy_sides(question, trace) && *result_named<Value>(trace, "inside") == Value(inside);
        };
    };
    return {{"inside", draw, is(true)}, {"outside", draw, is(false)}};
}

ExamCases seed_fill_cases() {
    const auto is_small = [](const Question& /*question*/, const Trace& trace) {
        Coord pixels = 0;
        for_each_lit_pixel(trace, [&](Point /*p*/) { ++pixels; });
        return pixels >= 6 && pixels <= 14;
    };
    const auto setting = [](const std::vector<Point>& points, Point seed) {
        return Setting{fmt::format("{} --seed {}", as_arguments(points), as_arguments({seed})),
                       fmt::format("Fill the boundary {} from the seed {}, 4-connected", as_words(points),
                                   Show()(seed))};
    };
    return {{"a rectangle",
             [=](Lots& lots) {
                 const Point far = lots.point(3, 6);
                 return setting({{0, 0}, {far.x, 0}, far, {0, far.y}},
                                {lots.between(1, far.x - 1), lots.between(1, far.y - 1)});
             },
             is_small},
            {"slanted sides",
             [=](Lots& lots) {
                 const std::vector<Point> points = draw_polygon(lots, Outline::convex, 7);
                 const Point sum = points[0] + points[1] + points[2] + points[3];
                 return setting(points, {sum.x / 4, sum.y / 4});
             },
             is_small}};
}

ExamCases gradient_cases() {
    return {{"a gradient", [](Lots& lots) {
                 const Point far{lots.between(3, 7), lots.between(0, 1)};
                 const auto [name, hex] = lots.one_of({std::pair{"red", "#ff0000"},
                                                       {"yellow", "#ffff00"},
                                                       {"orange", "#ff8000"},
                                                       {"white", "#ffffff"}});
                 return Setting{
                     fmt::format("0,0 {} --color '#000000' --to-color '{}'", as_arguments({far}), hex),
                     fmt::format("Shade a gradient from black to {} across (0, 0) to {}", name, Show()(far))};
             }}};
}

ExamCases image_cases() {
    return {{"a picture", [](Lots& lots) {
                 const Point at = lots.point(1, 9);
                 return Setting{"builtin:spheres --at " + as_arguments({at}),
                                "Copy the image spheres at " + Show()(at)};
             }}};
}

ExamCases glyph_cases() {
    return {{"a letter", [](Lots& lots) {
                 const std::string letter(1, static_cast<char>(lots.between('A', 'Z')));
                 return Setting{letter, fmt::format("Generate the letter \"{}\"", letter)};
             }}};
}

ExamCases transform_cases() {
    const auto setting = [](Lots& lots, const std::string& flags, std::string_view verb,
                            const std::string& how) {
        const std::vector<Point> points = draw_polygon(lots, Outline::triangle, 6);
        return Setting{fmt::format("{} {}", as_arguments(points), flags),
                       fmt::format("{} the triangle {} {}", verb, as_words(points), how)};
    };
    return {{"a rotation about a pivot",
             [=](Lots& lots) {
                 const Coord angle = 90 * lots.between(1, 3);
                 const Point pivot = lots.point(1, 4);
                 return setting(lots, fmt::format("--rotate {} --pivot {}", angle, as_arguments({pivot})),
                                "Rotate", fmt::format("by {} degrees about {}", angle, Show()(pivot)));
             }},
            {"scaling about a fixed point",
             [=](Lots& lots) {
                 const Point by = lots.point(2, 4);
                 const Point pivot = lots.point(1, 4);
                 return setting(
                     lots, fmt::format("--scale {} --pivot {}", as_arguments({by}), as_arguments({pivot})),
                     "Scale", fmt::format("by sx = {} and sy = {} about {}", by.x, by.y, Show()(pivot)));
             }},
            {"a translation", [=](Lots& lots) {
                 const Point by{lots.between(1, 6), lots.between(-6, -1)};
                 return setting(lots, "--translate " + as_arguments({by}), "Translate", "by " + Show()(by));
             }}};
}

ExamCases viewport_cases() {
    return {
        {"a point", [](Lots& lots) {
             const Point low{10 * lots.between(1, 3), 10 * lots.between(1, 4)};
             const Point size{20 * lots.between(1, 2), 20 * lots.between(1, 2)};
             const Point p =
                 low + Point{2 * lots.between(1, size.x / 2 - 1), 2 * lots.between(1, size.y / 2 - 1)};
             const Point port{10 * lots.between(0, 6), 10 * lots.between(0, 6)};
             const Point far = port + Point{size.x * lots.between(1, 4) / 2, size.y * lots.between(1, 4) / 2};
             return Setting{fmt::format("{} --window {},{} --viewport {},{}", as_arguments({p}),
                                        as_arguments({low}), as_arguments({low + size}), as_arguments({port}),
                                        as_arguments({far})),
                            fmt::format("Map the point {} from the window {} to the viewport {}", Show()(p),
                                        as_words({low, low + size}), as_words({port, far}))};
         }}};
}

ExamCases wireframe_cases() {
    return {{"a turned cube", [](Lots& lots) {
                 const Coord size = lots.between(2, 10);
                 const auto angle = lots.one_of<Coord>({30, 45, 60, 90});
                 return Setting{fmt::format("cube --size {} --rotate 0,{},0", size, angle),
                                fmt::format("Rotate a cube of size {} by {} degrees about y", size, angle)};
             }}};
}

} // namespace rasterscope
