#include "io/scene_file.hpp"
#include "platform/settings.hpp"
#include "support/command_line.hpp"
#include "support/live_window.hpp"
#include "support/png_reader.hpp"

namespace rasterscope {
namespace {

const std::string question = "Find the pixels between A(20,10) and B(30,18) by Bresenham's method.";

/// The rows of the screen that the table's current row covers, at the right of a screenshot.
Interval lit_row(const VirtualScreen& screen, int step, const std::vector<std::string>& flags) {
    std::vector<std::string> words{"screenshot", "-o",     screen.scratch.path("a.png"), "--problem",
                                   question,     "--step", std::to_string(step)};
    append(words, flags);
    REQUIRE(run(words).status == 0);
    const FrameBuffer picture = decode_png(read_file(screen.scratch.path("a.png")));
    Rect lit;
    const Coord x = picture.width() * 96 / 100;
    for (Coord y = picture.height() / 9; y < picture.height() * 6 / 7; ++y)
        if (const Color color = picture.color({x, y}); color.blue > color.red + 60)
            lit = hull(lit, rect_between({x, y}, {x, y}));
    return lit.rows;
}

/// Waits for the layout of one problem, in which the tabs are at the top right.
bool shows_problem(const LiveWindow& window) {
    return eventually([&] {
        return window.screen.find(LiveWindow::background).empty() &&
               !window.screen.find(accent, {{600, 1100}, {80, 100}}).empty();
    });
}

} // namespace

TEST_CASE("a control point is dragged in the window and the scene keeps it") {
    const LiveWindow window(
        R"("shapes": [{"type": "bezier-curve", "points": [[2, 2], [20, 20], [36, 2]], "color": "#f00"}])");
    window.drag({20, 20}, {20, 2});
    CHECK(window.shows({18, 2}, red));
    CHECK(window.saved().shapes.front().as<Construction>()->numbers("points") == Numbers{2, 2, 20, 2, 36, 2});
}

TEST_CASE("a question is typed and its table and its solution are read off the window") {
    const LiveWindow window(red_line);
    LiveWindow::send("key shift+Up ctrl+l");
    LiveWindow::type(question);
    REQUIRE(shows_problem(window));
    window.click({1176, 90});
    window.click({1200, 176});
    CHECK(window.has_copied("k,x,y,d\n0,20,10,6\n1,21,11,2\n2,22,12,-2\n3,23,12,14\n"));

    window.click({966, 90});
    window.click({1176, 90});
    window.click({1200, 110});
    CHECK(window.has_copied("p0 = 2Δy − Δx = 16 − 10 = 6"));

    // The scene from before comes back, with its unsaved change.
    LiveWindow::send("key ctrl+z");
    CHECK(window.shows({20, 13}, red));
    CHECK(window.saved().shapes.at(0).as<Line>()->from == Point{2, 13});
}

TEST_CASE("a first start has the keyboard in the problem bar and a pasted question keeps its lines apart") {
    const VirtualScreen screen;
    const Process clipboard(
        {"xclip", "-quiet", "-selection", "clipboard", screen.scratch.write("q", "dda 1,1\n5,3\n")},
        screen.scratch.path("log"));
    const Process program({PROGRAM_PATH, "--size", "1280x720"});
    REQUIRE(eventually([&] { return screen.find(accent, {{0, 400}, {36, 66}}).columns.size() > 300; }));
    LiveWindow::send("mousemove 640 712 key ctrl+v Return ctrl+s");
    LiveWindow::type(screen.scratch.path("typed"));
    REQUIRE(eventually([&] { return std::filesystem::exists(screen.scratch.path("typed.json")); }));
    CHECK(*load_scene(screen.scratch.path("typed.json")).shapes.at(0).as<Line>() == Line{{1, 1}, {5, 3}});
}

TEST_CASE("Copy link asks once for the site and then copies a link to the step") {
    const LiveWindow window(red_line);
    LiveWindow::send("key Right Right ctrl+k sleep 0.3");
    LiveWindow::type("https://example.org/tool/#old");
    CHECK(window.has_copied("https://example.org/tool/#scene="));
    LiveWindow::send("key Right ctrl+k");
    CHECK(window.has_copied("&step=3"));
    CHECK(load_settings().site == "https://example.org/tool/#old");
}

TEST_CASE("Esc keeps what was typed in Check and in the problem bar") {
    const LiveWindow window(red_line);
    window.click({1038, 531});
    LiveWindow::type("(2,12) (9,20)");
    LiveWindow::send("key Escape");
    window.click({200, 650});
    LiveWindow::send("key ctrl+a ctrl+c");
    CHECK(window.has_copied("(2,12) (9,20)"));
    LiveWindow::send("key ctrl+l");
    LiveWindow::type("DDA to");
    LiveWindow::send("key Escape ctrl+l sleep 0.3 key ctrl+c");
    CHECK(window.has_copied("DDA to"));
}

TEST_CASE("a line of eleven pixels shows every row at once and on a projector at twice the size") {
    const VirtualScreen screen;
    const Coord usual = lit_row(screen, 1, {}).size();
    CHECK(usual >= 17);
    for (const auto& layout : {std::pair{std::vector<std::string>{}, 10},
                               {{"--present"}, 19},
                               {{"--present", "--size", "1920x1080"}, 28}}) {
        const Interval first = lit_row(screen, 1, layout.first);
        const Interval last = lit_row(screen, 11, layout.first);
        CHECK(10 * first.size() >= layout.second * usual);
        // Had the table scrolled, the last row would be nearer the first.
        CHECK(last.last - first.last == 10 * first.size());
    }
}

TEST_CASE("on a projector a wide table is turned and leaves the picture its height") {
    const VirtualScreen screen;
    const std::string path = screen.scratch.path("a.png");
    REQUIRE(run({"screenshot", "-o", path, "--present", "--step", "2", "--problem",
                 "cohen-sutherland -4,2 -1,7 --window -3,1,2,6"})
                .status == 0);
    const FrameBuffer picture = decode_png(read_file(path));
    Rect lit;
    Rect buffer;
    for_each_pixel(picture.bounds(), [&](Point p) {
        if (const Color color = picture.color(p); color == black)
            buffer = hull(buffer, rect_between(p, p));
        else if (p.x > picture.width() / 2 && color.blue > color.red + 60)
            lit = hull(lit, rect_between(p, p));
    });
    // The step has nine values, each on a line of twice the usual 17 pixels.
    CHECK(lit.rows.size() >= Coord{9} * 2 * 17);
    CHECK(buffer.rows.size() >= 480);
    CHECK(buffer.columns.last < lit.columns.first);
}

TEST_CASE("on a projector the remote's keys step") {
    const LiveWindow window(red_line);
    LiveWindow::send("key F5 space Page_Down Down Right space Page_Up F5");
    CHECK(window.shows({4, 12}, red));
    CHECK(window.shows({7, 12}, LiveWindow::background));
}

} // namespace rasterscope
