#include "io/scene_file.hpp"
#include "support/live_window.hpp"
#include "support/png_reader.hpp"

#include <thread>
#include <utility>

namespace rasterscope {

TEST_CASE("a drag in one pane of the Depths view moves the shape at every depth") {
    const LiveWindow window(R"("compare": ["rgb24", "rgb3", "gray3"],
        "shapes": [{"type": "polygon", "points": [[4, 4], [12, 4], [12, 12], [4, 12]], "color": "#c86432"}])",
                            "depths");
    // At three bits the colour is pure red. Its luma is 124, which is level 3 of 7.
    const std::array colors{Color{0xc8, 0x64, 0x32}, red, Color{109, 109, 109}};
    const auto blocks = [&] {
        return std::array{window.screen.find(colors[0]), window.screen.find(colors[1]),
                          window.screen.find(colors[2])};
    };
    REQUIRE(eventually([&] { return !blocks()[1].empty() && !blocks()[2].empty(); }));
    const auto before = blocks();

    window.drag({8, 8}, {28, 8});
    CHECK(window.saved().shapes.at(0).as<Polygon>()->points.at(0) == Vec2(24, 4));
    LiveWindow::send("mousemove 640 712");
    const Coord moved = window.place_of({28, 8}).x - window.place_of({8, 8}).x;
    for (std::size_t pane = 0; pane < 3; ++pane)
        CHECK(eventually(
            [&] { return std::abs(blocks()[pane].columns.last - before[pane].columns.last - moved) <= 2; }));
}

TEST_CASE("a clip window is drawn and dragged and resized over a line") {
    const LiveWindow window(red_line);
    LiveWindow::send("key w");
    window.drag({5, 5}, {15, 18});
    CHECK(window.shows({10, 12}, red));
    const auto red_ends_at = [&](Coord x) {
        return eventually([&] {
            return std::abs(window.screen.find(red, {{260, 1000}, {40, 440}}).columns.last -
                            window.place_of({x, 12}).x) < 9;
        });
    };
    CHECK(red_ends_at(15));

    // The line is clipped while the button is still down.
    const Point from = window.place_of({10, 8});
    const Point to = window.place_of({22, 8});
    LiveWindow::send(fmt::format("mousemove {} {} mousedown 1 mousemove {} {}", from.x, from.y, to.x, to.y));
    CHECK(red_ends_at(27));
    LiveWindow::send("mouseup 1");
    window.drag({27, 18}, {33, 20});
    CHECK(std::get<Box>(window.saved().windows.at(0).shape) == Box{17, 5, 33, 20});
    LiveWindow::send("key ctrl+z");
    CHECK(std::get<Box>(window.saved().windows.at(0).shape) == Box{17, 5, 27, 18});
}

TEST_CASE("a segment and a dot are flipped and a stroke is dragged in the Characters view") {
    const LiveWindow window(R"("shapes": [])");
    LiveWindow::send("key ctrl+3");
    LiveWindow::send("key H");
    // The lit parts of an H reach all four sides of each diagram.
    Rect strokes;
    Rect segments;
    Rect dots;
    REQUIRE(eventually([&] {
        const Rect before = std::exchange(dots, window.screen.find(accent, {{935, 1279}, {145, 460}}));
        segments = window.screen.find(accent, {{585, 820}, {145, 460}});
        strokes = window.screen.find(accent, {{235, 575}, {145, 460}});
        const Rect corner = grown(rect_between(dots.least(), dots.least()), 12);
        return dots == before && dots.rows.size() > 200 && segments.rows.size() > 200 &&
               !window.screen.find(accent, corner).empty();
    }));
    window.click({segments.columns.first + segments.columns.size() / 4, segments.rows.last});
    window.click({dots.columns.first + dots.columns.size() / 2, dots.rows.first + 10});
    LiveWindow::send(fmt::format("mousemove {} {} mousedown 1 mousemove {} {} mouseup 1",
                                 strokes.columns.first, strokes.rows.first - 3,
                                 strokes.columns.first + strokes.columns.size() / 2, strokes.rows.first - 3));
    const Fonts fonts = window.saved().fonts;
    CHECK(fonts.starburst('H') == (Fonts().starburst('H') | segment_bit(10)));
    CHECK(fonts.bitmap('H').binary(0) == "10101");
    CHECK(fonts.strokes('H').front().to == Point{5, 14});
    LiveWindow::send("key ctrl+z");
    CHECK(window.saved().fonts.stroke_edits.empty());
}

TEST_CASE("the keys step a line and its pixels follow") {
    const LiveWindow window(red_line);
    REQUIRE(window.shows({30, 12}, red));
    LiveWindow::send("key Right Right Right Right Left");
    CHECK(window.shows({30, 12}, LiveWindow::background));
    CHECK(window.shows({3, 12}, red));
    LiveWindow::send("key End");
    CHECK(window.shows({30, 12}, red));
}

TEST_CASE("typed text and numbers reach the scene and bad numbers do not") {
    const LiveWindow window(R"("shapes": [])");
    LiveWindow::send("key t");
    window.click(window.place_of({3, 4}));
    LiveWindow::type("Fly 5%\t12\t1.5");
    const Scene scene = window.saved();
    CHECK(scene.shapes.at(0).geometry == Geometry(Text{{12, 4}, "Fly 5%", 7}));
}

TEST_CASE("a PNG is exported and a bad file leaves the scene open") {
    const LiveWindow window(red_line);
    window.screen.scratch.write("bad.json", "{");
    LiveWindow::send("key ctrl+o");
    LiveWindow::type("bad.json");
    LiveWindow::send("key Escape ctrl+e");
    LiveWindow::type("out");
    CHECK(window.saved().shapes.size() == 1);
    CHECK(decode_png(read_file(window.screen.scratch.path("out.png"))).color({2, 11}) == red);
}

TEST_CASE("quitting with unsaved work asks first") {
    LiveWindow window(red_line);
    LiveWindow::send("key shift+Up ctrl+q Escape shift+Up ctrl+q Return");
    CHECK(window.program.wait() == 0);
    CHECK(load_scene(window.path).shapes.at(0).as<Line>()->from == Point{2, 14});
}

TEST_CASE("left alone the window sleeps") {
    const LiveWindow window(red_line);
    window.click(window.place_of({20, 12}));
    CHECK(eventually([&] {
        const long before = window.program.wakings();
        std::this_thread::sleep_for(std::chrono::seconds(2));
        return before > 0 && window.program.wakings() == before;
    }));
}

TEST_CASE("a click on a pixel's history goes to the step that wrote it") {
    const LiveWindow window(red_line);
    window.click(window.place_of({20, 12}));
    // The history's entry has a swatch of the colour that the line left.
    Rect entry;
    REQUIRE(eventually([&] {
        return !(entry = window.screen.find(red, {{1012, 1050}, {400, 460}})).empty();
    }));
    window.click(entry.least() + Point{40, 4});
    CHECK(window.shows({22, 12}, LiveWindow::background));
    CHECK(window.shows({19, 12}, red));
}

TEST_CASE("a seed fill is placed and the probe of an inside test is dragged") {
    const LiveWindow window(
        R"("shapes": [{"type": "polygon", "points": [[4, 4], [20, 4], [20, 20], [4, 20]], "color": "#f00"}],
        "lesson": {"shape": 0, "subject": "even-odd"})");
    window.drag({12, 12}, {30, 8});
    LiveWindow::send("key s");
    window.click(window.place_of({6, 17}));
    CHECK(window.shows({9, 7}, {0xff, 0x90, 0x20}));
    CHECK(window.saved().shapes.at(0).probe == Vec2(30, 8));
}

TEST_CASE("a click that ends a comparison moves nothing") {
    const LiveWindow window(
        R"("shapes": [{"type": "polygon", "points": [[4, 4], [20, 4], [20, 20], [4, 20]], "color": "#f00"},
        {"type": "line", "from": [25, 2], "to": [37, 9]}], "lesson": {"shape": 1, "versus": {"algorithm": "wu-line"}})");
    const Scene before = load_scene(window.path);
    const Point inside = window.screen.find(red, {{220, 600}, everywhere.rows}).least() + Point{30, 30};
    LiveWindow::send(
        fmt::format("mousemove {} {} mousedown 1 sleep 0.5 mousemove_relative 1 0 mouseup 1 key Page_Down",
                    inside.x, inside.y));
    CHECK(window.saved().shapes == std::vector{before.shapes[1], before.shapes[0]});
}

TEST_CASE("the Hardware view hides and protects a plane and edits the look-up table") {
    const LiveWindow window(
        R"("shapes": [{"type": "gradient", "rect": [0, 0, 19, 23], "color": "#000081", "to_color": "#000081"}])");
    LiveWindow::send("key ctrl+4");
    const auto screen_shows = [&](Color color) {
        return eventually([&] {
            return window.screen.find(color, {{505, 990}, {115, 490}}).area() > 10'000;
        });
    };
    REQUIRE(screen_shows({0, 0, 0x81}));
    window.click({135, 131});
    CHECK(screen_shows({0, 0, 0x80}));
    CHECK(window.saved().frame.protected_planes == 0);
    window.click({250, 131});
    LiveWindow::send("mousemove 1014 220 mousedown 1 mousemove 1275 137 mouseup 1");
    const Scene scene = window.saved();
    CHECK(scene.frame.protected_planes == 1);
    REQUIRE(scene.lookup.has_value());
    CHECK(scene.lookup->entries.at(0x80)[2] > 240);
    CHECK(screen_shows(LookupTable(rgb24, scene.lookup).shown(0x80)));
}

TEST_CASE("an answer is typed and its wrong pixel is marked and practice hides the line") {
    const LiveWindow window(
        R"("shapes": [{"type": "line", "from": [2, 3], "to": [30, 20], "color": "#f00"}])");
    const Color wrong{0xf0, 0x6a, 0x10};
    window.click({1038, 531});
    window.click({200, 600});
    LiveWindow::type("(2,3) (9,20)");
    CHECK(window.shows({9, 20}, wrong));

    window.click({1110, 531});
    CHECK(eventually([&] { return window.screen.find({255, 0, 0}, {{260, 1000}, {40, 440}}).empty(); }));
    window.click(window.place_of({2, 3}));
    // The first decision value is 2·17 − 28.
    LiveWindow::send("sleep 0.3 type 6");
    LiveWindow::send("key Return");
    CHECK(window.shows({2, 3}, {255, 0, 0}));
    window.click(window.place_of({20, 2}));
    CHECK(window.shows({20, 2}, wrong));
}

TEST_CASE("after the program is killed the next start offers the unsaved scene") {
    LiveWindow window(R"("shapes": [])");
    LiveWindow::send("key l");
    window.drag({3, 4}, {30, 20});
    const Path unsaved = window.screen.scratch.path("rasterscope/unsaved");
    REQUIRE(eventually([&] {
        std::error_code ignored;
        const std::filesystem::directory_iterator files(unsaved, ignored);
        return std::any_of(begin(files), end(files),
                           [](const auto& file) { return file.path().extension() == ".json"; });
    }));
    window.program.kill();
    REQUIRE(eventually([&] { return window.screen.find(LiveWindow::background).empty(); }));

    const Process again({PROGRAM_PATH, "--size", "1280x720"});
    REQUIRE(eventually([&] {
        return !window.screen.find({0x3b, 0x82, 0xf6}, {{400, 900}, {300, 440}}).empty();
    }));
    LiveWindow::send("mousemove 640 712 key Return");
    REQUIRE(window.shows({20, 2}, LiveWindow::background));
    CHECK(*window.saved().shapes.at(0).as<Line>() == Line{{3, 4}, {30, 20}});
    CHECK(eventually([&] { return std::filesystem::is_empty(unsaved); }));
}

TEST_CASE("Esc cancels a long drawing and the window goes on") {
    const VirtualScreen screen;
    const std::string fills =
        join(std::vector<std::string>(2000, R"({"type": "fill", "seed": [1, 1], "color": "#111"},
        {"type": "fill", "seed": [1, 1], "color": "#222", "algorithm": "flood-fill"},)"),
             "");
    const Process program(
        {PROGRAM_PATH, "--size", "1280x720",
         screen.scratch.write("a.json", R"({"framebuffer": {"width": 3000, "height": 3000}, "shapes": [)" +
                                            fills + R"({"type": "point", "at": [0, 0]}]})")});
    const Rect status{{150, 900}, {692, 719}};
    REQUIRE(eventually([&] { return !screen.find(accent, status).empty(); }));
    LiveWindow::send("mousemove 640 712 key Escape");
    CHECK(eventually([&] { return screen.find(accent, status).empty(); }));
}

} // namespace rasterscope
