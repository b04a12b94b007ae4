// The same workloads for the desktop and for a browser. tests/web/bench.js runs both, and compares them.
#include "bench/race.hpp"
#include "check/check.hpp"
#include "problem/reader.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"

#include <iostream>

namespace rasterscope {
namespace {

constexpr Rect full_screen{{0, 1919}, {0, 1079}};

/// `run` returns a count of what it did, which must be the same on both. The best time counts, since the two
/// cannot take turns closely enough to share a busy moment.
void report(std::string_view title, const std::function<std::size_t()>& run) {
    std::size_t work = run(); // A browser compiles the code again, and better, once it has run.
    std::vector<double> times(7);
    for (double& time : times)
        time = milliseconds([&] { work = run(); });
    std::cout << fmt::format("{}\t{}\t{}\n", title, *std::min_element(times.begin(), times.end()), work);
}

void report_drawing(std::string_view title, int count, const std::function<Geometry(Draws&)>& make,
                    std::vector<ClipWindow> windows = {}, const Depth& depth = rgb24) {
    Draws draws;
    Scene scene;
    scene.frame = {1920, 1080, depth};
    scene.windows = std::move(windows);
    scene.frame.dither = depth == mono ? Dither::floyd_steinberg : Dither::none;
    for (int i = 0; i < count; ++i)
        scene.shapes.push_back(make_shape(make(draws)));
    report(title, [&] {
        const FrameBuffer buffer = render(scene, depth);
        std::size_t lit = 0;
        for (Coord x = 0; x < buffer.width(); ++x)
            lit += buffer.read({x, 500}) != 0 ? 1 : 0;
        return lit;
    });
}

void report_all() {
    const auto line = [](Draws& draws) { return Line{draws.in(full_screen), draws.in(full_screen)}; };
    const auto star = [](Draws& draws) { return draws.star(draws.in(full_screen), 16, 20, 120); };
    report_drawing("20,000 lines", 20'000, line);
    report_drawing("20,000 lines through a window", 20'000, line, {{Box{480, 270, 1439, 809}}});
    report_drawing("10,000 circles", 10'000, [](Draws& draws) {
        return Circle{draws.in(full_screen), draws.between(5, 200)};
    });
    report_drawing("3,000 16-gons", 3'000, star);
    report_drawing("a seed fill of the screen", 1, [](Draws& /*draws*/) { return Seed{{5, 5}}; });
    report_drawing(
        "a dithered gradient", 1, [](Draws& /*draws*/) { return Gradient{full_screen}; }, {}, mono);

    const Question circle = read_question("midpoint-circle 0,0 --radius 100000").question;
    report("a trace of 70,000 steps", [&] { return trace_of(circle).size(); });
    const Question clipping =
        read_question("sutherland-hodgman 0.123456,0 900.5,1.7 901,903.25 600,900 600.1,300 300,300.77 "
                      "300,900 0,900 --clip '-50.5,400.3 950,380.1 800.9,1000 20,950.5'")
            .question;
    report("100 exact clippings", [&] {
        std::size_t steps = 0;
        for (int i = 0; i < 100; ++i)
            steps += trace_of(clipping).size();
        return steps;
    });
    const Exercise exercise(read_question("dda-line 0,0 1999,1999").question);
    std::string answer;
    for (int i = 0; i < 2000; ++i)
        answer += fmt::format("({0}, {0})\n", i);
    report("checking 2,000 rows",
           [&] { return static_cast<std::size_t>(check_answer(exercise, answer).verdict); });
}

} // namespace
} // namespace rasterscope

int main() {
    try {
        rasterscope::report_all();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
