#include "clip/box_test.hpp"
#include "clip/circle_clip.hpp"
#include "clip/point_clip.hpp"
#include "support/command_line.hpp"
#include "support/windows.hpp"

#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

std::vector<Row> arcs_of(const Trace& trace) {
    return *result_named<std::vector<Row>>(trace, "arcs");
}

std::string result_line(const std::string& command, const std::string& name) {
    const std::string out = run_line(command).out;
    const std::size_t start = out.find("\n" + name + ": ") + name.size() + 3;
    return out.substr(start, out.find('\n', start) - start);
}

} // namespace

TEST_CASE("a point is clipped as the definition says in any window") {
    Dice dice(44);
    for (int i = 0; i < 3000; ++i) {
        const WindowShape window = random_window(dice, 5);
        const Vec2 point = to_vec2(dice.point(10)) / 2.0;
        const Trace trace = trace_point_clip({point}, Region(window), Keep::outside);
        REQUIRE(result_text(trace, "inside") == (is_in_window(window, exact(point)) ? "yes" : "no"));
        REQUIRE(result_text(trace, "kept") != result_text(trace, "inside"));
    }
}

TEST_CASE("the arcs that are kept inside and outside are just those points of the circle") {
    Dice dice(45);
    for (int i = 0; i < 1200; ++i) {
        const WindowShape window = random_window(dice, 6);
        const Disc circle{to_vec2(dice.point(4)), static_cast<double>(dice.between(1, 6))};
        const auto range = i % 3 == 0 ? std::optional(Vec2(dice.between(-8, 8) * 45, dice.between(1, 7) * 45))
                                      : std::nullopt;
        for (const Keep keep : {Keep::inside, Keep::outside}) {
            const std::vector<Row> arcs = arcs_of(trace_circle_clip(circle, range, Region(window), keep));
            for (int k = 0; k < 36; ++k) {
                const double angle = 10 * k + 0.371;
                const auto spans = [&](double from, double sweep) {
                    return std::fmod(angle - from + 720, 360) < sweep;
                };
                const Vec2 p = circle.center + circle.radius * Vec2(std::cos(glm::radians(angle)),
                                                                    std::sin(glm::radians(angle)));
                const Disc* disc = std::get_if<Disc>(&window);
                const bool inside = (disc != nullptr && *disc == circle) || is_in_window(window, exact(p));
                CAPTURE(i, angle);
                REQUIRE(std::count_if(arcs.begin(), arcs.end(),
                                      [&](const Row& arc) {
                                          return spans(std::get<double>(arc[0]),
                                                       std::get<double>(arc[1]) - std::get<double>(arc[0]));
                                      }) ==
                        (inside == (keep == Keep::inside) && (!range || spans(range->x, range->y)) ? 1 : 0));
            }
        }
    }
}

TEST_CASE("a circle that only touches the border keeps what touches") {
    const auto verdict = [](const Disc& circle, const WindowShape& window) {
        return result_text(trace_circle_clip(circle, std::nullopt, Region(window), Keep::inside), "verdict");
    };
    CHECK(verdict({{0, 0}, 5}, Box{-5, -5, 5, 5}) == "accepted");
    const auto kept = [](const std::string& rest) {
        return result_line("trace circle-clip 0,0 --radius 5 " + rest, "arcs");
    };
    CHECK(verdict({{0, 0}, 5}, Box{3, 4, 9, 9}) == "cut");
    CHECK(verdict({{0, 0}, 5}, Box{3, 4.001, 9, 9}) == "rejected");
    CHECK(kept("--window 5,-5,9,5") == "(0, 0)");
    CHECK(kept("--window -9,0,9,9 --arc 180,450") == "(0, 90)");
    CHECK(result_line("trace circle-clip 0,0 --radius 5 --window -9,0,9,9 --arc 180,450", "touches") ==
          "(180, 180)");
    CHECK(kept("--window 0,5,0,5") == "(90, 90)");
    CHECK(kept("--window 5,-5,9,5 --keep outside") == "(0, 360)");
    CHECK(kept("--window -9,0,9,9 --arc 180,270") == "(180, 180)");
    CHECK(kept("--window -9,0,9,9 --arc 90,180 --keep outside") == "none");
    for (const auto& [window, touches] :
         {std::pair{WindowShape(Box{-3, -4, 3, 4}), 4U}, {Disc{{0, 7}, 2}, 1U}, {Disc{{0, 3}, 2}, 1U}}) {
        const std::vector<Row> arcs =
            arcs_of(trace_circle_clip({{0, 0}, 5}, std::nullopt, Region(window), Keep::inside));
        CHECK(arcs.size() == touches);
        CHECK(std::all_of(arcs.begin(), arcs.end(), [](const Row& arc) { return arc[0] == arc[1]; }));
    }
    CHECK(verdict({{0, 0}, 5}, Disc{{1, 0}, 6}) == "accepted");
    CHECK(verdict({{0, 0}, 5}, Disc{{0, 0}, 5}) == "accepted");
    CHECK(verdict({{5, 5}, 0}, Box{-5, -5, 5, 5}) == "accepted");
    CHECK(verdict({{0, 0}, 1e9}, Box{999'999'999, -1, 1e9, 1}) == "cut");
    CHECK(result_line("trace circle-clip 0,0 --radius 2 --window 1,-9,9,9", "arcs") == "(300, 420)");
}

TEST_CASE("a box is accepted or rejected only if every point of it is") {
    Dice dice(46);
    std::array<int, 3> seen{};
    for (int i = 0; i < 1500; ++i) {
        const WindowShape window = random_window(dice, 6);
        const Point corner = dice.point(4);
        const Rect box = rect_between(corner, corner + dice.point(2));
        const Verdict verdict = verdict_on(to_box(box), Region(window), Keep::inside);
        ++seen[static_cast<std::size_t>(verdict)];
        if (verdict != Verdict::cut)
            for_each_pixel(
                {{4 * box.columns.first, 4 * box.columns.last}, {4 * box.rows.first, 4 * box.rows.last}},
                [&](Point p) {
                    REQUIRE(is_in_window(window, {{p.x, 4}, {p.y, 4}}) == (verdict == Verdict::accepted));
                });
    }
    CHECK(*std::min_element(seen.begin(), seen.end()) > 50);
    const Region notched(Polygon{{{0, 0}, {9, 0}, {9, 9}, {5, 4}, {0, 9}}});
    CHECK(verdict_on({0, 0, 9, 4}, notched, Keep::inside) == Verdict::accepted);
    CHECK(verdict_on({0, 0, 9, 5}, notched, Keep::inside) == Verdict::cut);
    CHECK(verdict_on({9, 0, 12, 5}, notched, Keep::outside) == Verdict::cut);
}

TEST_CASE("text is kept by the string or the character or the pixel") {
    // The cells run from x = 0 to 4, 6 to 10, 12 to 16 and 18 to 22.
    const std::string clip = "trace text-clip CLIP --window 2,0,16,6 --method ";
    CHECK(result_line(clip + "string", "kept") == "none");
    CHECK(result_line(clip + "character", "kept") == "LI");
    CHECK(result_line(clip + "pixel", "kept") == "CLI");
    CHECK(result_line(clip + "string --keep outside", "kept") == "none");
    CHECK(result_line(clip + "character --keep outside", "kept") == "P");
    CHECK(result_line(clip + "pixel --keep outside", "kept") == "CP");
    CHECK(result_line("trace text-clip CLIP --window 0,0,22,6", "verdict") == "accepted");
    CHECK(result_line("trace text-clip CLIP --window 0,0,21,6", "verdict") == "rejected");
}

} // namespace rasterscope
