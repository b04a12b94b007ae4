#include "io/scene_file.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

Scene with_shape(std::string_view shape) {
    return parse_scene(
        fmt::format(R"({{"shapes": [{{"type": "circle", "center": [0, 0], "radius": 1}}, {}]}})", shape));
}

} // namespace

TEST_CASE("a scene in format 1 opens whole and saves as the same bytes") {
    const std::string bytes = read_file(PROJECT_PATH "/tests/io/format_1.json");
    const Scene scene = parse_scene(bytes);
    CHECK(scene.frame.bounds() == rect_between({-8, -4}, {55, 43}));
    CHECK(scene.windows.at(1).options.keep == Keep::outside);
    CHECK(scene.shapes.at(1).options.tie == Tie::straight);
    CHECK(scene.fonts.bitmap(U'é').hex(0) == "0x02");
    CHECK(scene_text(scene) == bytes);
}

TEST_CASE("all but a shape's type and geometry has a default") {
    CHECK(parse_scene("// a comment\n{ /* another */ }") == Scene{});
    const Shape line = with_shape(R"({"type": "line", "from": [0, 0], "to": [3.0, 4]})").shapes.back();
    CHECK(line.algorithm->id == "bresenham-line");
    CHECK(line.color == white);
    CHECK(with_shape(R"({"type": "text", "at": [0, 0], "text": "A", "method": "starburst"})")
              .shapes.back()
              .as<Text>()
              ->size == 14);
}

TEST_CASE("an error in a scene names its place and its cause") {
    CHECK_REFUSED(with_shape(R"({"type": "circle", "center": [0, 0], "radius": -1})"), "shapes[1].radius: ");
    CHECK_REFUSED(with_shape(R"({"type": "circle", "centre": [0, 0], "radius": 1})"),
                  "did you mean \"center\"");
    CHECK_REFUSED(with_shape(R"({"type": "circle", "radius": 1})"),
                  "shapes[1]: the key \"center\" is missing");
    CHECK_REFUSED(with_shape(R"({"type": "circle", "radius": 1, "radius": 2})"),
                  "shapes[1].radius: the key \"radius\" is given twice");
    CHECK_REFUSED(with_shape(R"({"type": "polygon", "points": [[0, 0], [1, "1"], [2, 0]]})"),
                  "shapes[1].points[1]: should be a number");
    CHECK_REFUSED(with_shape(R"({"type": "line", "from": [0.5, 0], "to": [1, 1]})"), "whole numbers");
    CHECK_REFUSED(with_shape(R"({"type": "line", "from": [0, 0], "to": [1, 1], "arithmetic": "float"})"),
                  "no such option");
    CHECK_REFUSED(
        with_shape(R"({"type": "line", "from": [0, 0], "to": [1, 1], "algorithm": "scanline-fill"})"),
        "does not apply");
    CHECK_REFUSED(parse_scene("{\r\n\"version\": 1,\r\n}"), "line 3, column 1");
    CHECK_REFUSED(parse_scene(R"({"version": 3, "novelty": 1})"), "needs a newer one");
    CHECK_REFUSED(parse_scene(R"({"framebuffer": {"width": 8193}})"), "8,192");
    CHECK_REFUSED(parse_scene(R"({"glyphs": {"5x7": {"A": ["#"]}}})"), "7 rows of 5");
    CHECK_REFUSED(parse_scene(std::string(100'000, '[')), "64 levels");
    CHECK_REFUSED(parse_scene(" "), "empty");
    CHECK_REFUSED(parse_scene(R"({"windows": [{"rct": [0, 0, 1, 1]}]})"), "this one has \"rct\"");
    CHECK_REFUSED(parse_scene(R"({"windows": [{"center": [0, 0]}]})"),
                  "windows[0]: the key \"radius\" is missing");
    CHECK_REFUSED(parse_scene(R"({"windows": [{"rect": [0, 0, 1, 1], "clipping": "after"}]})"),
                  "has no \"viewport\"");
}

TEST_CASE("a damaged scene is refused or read and never crashes") {
    const std::string bytes = read_file(PROJECT_PATH "/tests/io/format_1.json");
    const std::string_view noise = "0-9e.,:[]{}\"\\ n\xff";
    Dice dice(14);
    for (int i = 0; i < 3000; ++i) {
        std::string damaged = bytes;
        damaged.replace(dice.between(0, std::ssize(bytes) - 1), dice.between(0, 3), dice.between(0, 2),
                        noise[dice.between(0, std::ssize(noise) - 1)]);
        if (Scene scene; error_of([&] { scene = parse_scene(damaged); }) == "no error")
            REQUIRE(parse_scene(scene_text(scene)) == scene);
    }
}

TEST_CASE("a scene reads the same with a byte-order mark or CRLF or in UTF-16 or with 30.0") {
    const std::string clean = "{\"shapes\": [\n{\"type\": \"circle\", \"center\": [1, 2], \"radius\": 30}]}";
    const std::string typed = "{\"version\": 1.0, // é\r\n\"shapes\": [{\"type\": \"circle\", \"center\": "
                              "[1.0, 2e0], \"radius\": 30.0}]}\r\n";
    std::string little = "\xff\xfe";
    std::string big = "\xfe\xff";
    for (const char character : clean) {
        little += {character, '\0'};
        big += {'\0', character};
    }
    for (const std::string& text : {"\xef\xbb\xbf" + clean, typed, little, big})
        CHECK(*parse_scene(text).shapes.at(0).as<Circle>() == Circle{{1, 2}, 30});
}

TEST_CASE("a list past its limit is refused before it is built") {
    std::string zeros = "0";
    for (int i = 0; i < 1'000'000; ++i)
        zeros += ",0";
    CHECK_REFUSED(parse_scene(R"({"shapes": [)" + zeros), "shapes: the list is past the limit of 1,000,000");
    CHECK_REFUSED(parse_scene(R"({"shapes": [{"points": [)" + zeros), "shapes[0].points: the list is past");
    const std::string list = "[" + zeros.substr(2) + "],";
    CHECK_REFUSED(parse_scene(R"({"windows": [)" + list + list + list + list + list),
                  "windows: this is past the limit of 4,000,000");
    CHECK_REFUSED(parse_scene(R"({"shapes": [{"type": "spline"}], "version": 3})"), "needs a newer one");
    CHECK_REFUSED(parse_scene(R"({"shapes": [{"type": "point", "at": [1, 1]}, 7]})"),
                  "shapes[1]: should be an object");
}

} // namespace rasterscope
