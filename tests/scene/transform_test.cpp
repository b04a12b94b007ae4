#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"
#include "scene/placement.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "support/shapes.hpp"
#include "transform/transform_teaching.hpp"

namespace rasterscope {
namespace {

constexpr Rect playground{{-40, 40}, {-40, 40}};

Shape transformed(Shape shape, const Transform& transform) {
    shape.transform = transform;
    return shape;
}

Geometry image_of(const Geometry& geometry, const Transform& transform) {
    return Placed(transformed(make_shape(geometry), transform), YAxis::up)->geometry;
}

PixelSet pixels_of(const std::string& keys) {
    return lit_pixels(
        render(parse_scene(R"({"framebuffer": {"width": 100, "height": 60}, )" + keys + "}"), mono));
}

} // namespace

TEST_CASE("a transform scales and rotates about the pivot and then translates") {
    const Transform transform{{10, 0}, {2, 3}, 90, Vec2(1, 1)};
    CHECK(image_of(Line{{1, 1}, {3, 2}}, transform) == Geometry(Line{{11, 1}, {8, 5}}));
    CHECK(result_text(trace_transform({{{3, 2}}}, transform, {1, 1}), "matrix") ==
          "(0, -3, 14) (2, 0, -1) (0, 0, 1)");
    // sin 30° is exactly a half, so this is a tie and rounds up.
    CHECK(image_of(Dot{{1, 0}}, {.rotate = 30, .pivot = Vec2()}) == Geometry(Dot{{1, 1}}));
    CHECK(image_of(Line{{0, 0}, {4, 2}}, {.rotate = 180}) == Geometry(Line{{4, 2}, {0, 0}}));
}

TEST_CASE("a curve stays a curve where an algorithm can draw its image") {
    const Circle circle{{2, 0}, 4};
    CHECK(image_of(circle, {.scale = {-1.5, 1.5}, .rotate = 37}) == Geometry(Circle{{2, 0}, 6}));
    CHECK(image_of(circle, {.scale = {2, 1}, .rotate = 90}) == Geometry(Ellipse{{2, 0}, {4, 8}}));
    CHECK(image_of(Arc{{}, 5, {10, 70}}, {.scale = {1, -1}}) == Geometry(Arc{{}, 5, {-70, -10}}));
    CHECK(image_of(Arc{{}, 5, {10, 70}}, {.rotate = 45}) == Geometry(Arc{{}, 5, {55, 115}}));

    CHECK(image_of(Arc{{}, 5, {152.3, 512.3}}, {.scale = {2, 1}}) == Geometry(Ellipse{{}, {10, 5}}));

    const PixelSet slanted =
        drawn(transformed(make_shape(Ellipse{{}, {30, 12}}), {.rotate = 45}), playground);
    CHECK(is_connected(slanted));
    for (const Point p : slanted) {
        const Vec2 own = Vec2(p.x + p.y, p.y - p.x) / std::sqrt(2.0);
        REQUIRE(std::abs(glm::length(own / Vec2(30, 12)) - 1) < 1.3 / 12);
    }
}

TEST_CASE("a quarter turn or a whole move takes every pixel of text and of a gradient along") {
    Shape gradient = make_shape(Gradient{rect_between({2, 3}, {11, 7}), white});
    for (const Shape& shape : {make_shape(Text{{3, 2}, "Fg7"}), gradient}) {
        PixelSet turned;
        PixelSet doubled;
        for (const Point p : drawn(shape, playground)) {
            turned.insert({5 - p.y, p.x - 1});
            for_each_pixel(rect_between({-1, -1}, {}), [&](Point part) { doubled.insert(p + p + part); });
        }
        CHECK(drawn(transformed(shape, {{5, -1}, {1, 1}, 90, Vec2()}), playground) == turned);
        CHECK(drawn(transformed(shape, {.scale = {2, 2}, .pivot = Vec2()}), playground) == doubled);
    }
}

TEST_CASE("a transform past the limit or down to nothing is refused") {
    CHECK_REFUSED(check_drawable(transformed(make_shape(Circle{{}, 10}), {.scale = Vec2(2e8)})),
                  "once transformed");
    CHECK_REFUSED(check_drawable(transformed(make_shape(Text{{}, "A"}), {.translate = {1e9, 0}})),
                  "1,000,000,000");
    CHECK_REFUSED(pixels_of(R"("shapes": [{"type": "point", "at": [0, 0], "scale": [1, 0]}])"), "scale of 0");
    CHECK_REFUSED(pixels_of(R"("shapes": [{"type": "wireframe", "center": [9, 0], "size": 1e9}])"),
                  "once projected");
}

TEST_CASE("a viewport shows what is in the window") {
    const std::string shapes = R"("shapes": [{"type": "line", "from": [0, 15], "to": [30, 15]},
        {"type": "circle", "center": [15, 15], "radius": 2}, {"type": "point", "at": [25, 12]}])";
    PixelSet expected = drawn(make_shape(Circle{{70, 30}, 8}), rect_between({}, {99, 59}));
    for (Coord x = 50; x <= 90; ++x)
        expected.insert({x, 30});
    for (const std::string stage : {"before", "after"})
        CHECK(
            within(
                pixels_of(fmt::format(
                    R"("windows": [{{"rect": [10, 10, 20, 20], "viewport": [50, 10, 90, 50], "clipping": "{}"}}], {})",
                    stage, shapes)),
                rect_between({40, 0}, {99, 59})) == expected);
    CHECK(pixels_of(R"("windows": [{"rect": [10, 10, 10, 20], "viewport": [50, 10, 90, 50]}], )" + shapes) ==
          PixelSet{{10, 15}});
}

TEST_CASE("a viewport shows shapes whose whole image would be past the limit") {
    const std::string window =
        R"("windows": [{"rect": [0, 0, 2, 2], "viewport": [50, 10, 90, 50], "clipping": "after"}], )";
    CHECK(pixels_of(window + R"("shapes": [{"type": "line", "from": [-1e9, 1], "to": [1e9, 1]}])")
              .contains({77, 30}));
    CHECK(pixels_of(window +
                    R"("shapes": [{"type": "polygon", "points": [[-1e9, -1e9], [1e9, -1e9], [0, 1e9]]}])")
              .contains({77, 44}));
}

TEST_CASE("clipping before and after the mapping give the same segments") {
    Dice dice(47);
    for (int i = 0; i < 300; ++i) {
        const std::vector<Segment> lines{{to_vec2(dice.point(9)), to_vec2(dice.point(9)) + 0.5}};
        const Box window{-4, -3, static_cast<double>(dice.between(0, 6)), 5};
        const auto segments = [&](ClipStage stage) {
            return result_text(trace_window_viewport(lines, window, {20, 0, 27, 33}, stage), "segments");
        };
        REQUIRE(segments(ClipStage::before) == segments(ClipStage::after));
    }
    CHECK(result_text(trace_window_viewport({{{30, 80}, {30, 80}}}, {20, 40, 80, 80}, {30, 40, 60, 60},
                                            ClipStage::before),
                      "points") == "(35, 60)");
    CHECK_REFUSED(trace_window_viewport({{}}, {1, 1, 1, 5}, {0, 0, 9, 9}, ClipStage::before), "no area");
}

TEST_CASE("a solid turns by the right-hand rule about x and then y and then z") {
    // The octahedron's vertices are +x, −z, −x, +z, +y and −y.
    const auto points = [](Vec3 degrees) {
        return result_text(trace_wireframe({.size = 1, .solid = Solid::octahedron, .rotate = degrees}),
                           "points");
    };
    CHECK(points({90, 0, 0}) == "(1, 0) (0, 1) (-1, 0) (0, -1) (0, 0) (0, 0)");
    CHECK(points({0, 90, 0}) == "(0, 0) (-1, 0) (0, 0) (1, 0) (0, 1) (0, -1)");
    CHECK(points({90, 90, 90}) == "(0, 0) (-1, 0) (0, 0) (1, 0) (0, 1) (0, -1)");
}

TEST_CASE("perspective enlarges what is near and cuts off what is behind the eye") {
    Wireframe cube{.center = {100, 0}, .size = 10, .projection = Projection::perspective, .distance = 30};
    CHECK(result_text(trace_wireframe(cube), "points")
              .starts_with("(85, -15) (115, -15) (115, 15) (85, 15) (92.5, -7.5)"));
    cube.translate.z = 25;
    const std::vector<Segment> edges = projected_edges(cube);
    CHECK(edges.size() == 8);
    CHECK(edges.back().from == Vec2(100 - 640, 640));
    cube.translate.z = 100;
    CHECK(drawn(make_shape(cube), playground).empty());
}

TEST_CASE("a wireframe is clipped and drawn as its edges would be") {
    const Shape solid =
        shape_of(Wireframe{.size = 15, .solid = Solid::house, .rotate = {20, 35, 10}}, "dda-line");
    const std::vector<ClipWindow> windows{{Disc{{4, 2}, 17}}};
    PixelSet expected;
    for (const Line& edge : lines_of(solid))
        expected.merge(drawn(shape_of(edge, "dda-line"), playground, windows));
    CHECK(drawn(solid, playground, windows) == expected);
    CHECK(expected.size() < drawn(solid, playground).size());
}

TEST_CASE("a viewport whose corners are the other way round mirrors and is saved so") {
    const std::string keys = R"("windows": [{"rect": [0, 0, 10, 10], "viewport": [60, 20, 40, 40]}],
        "shapes": [{"type": "point", "at": [1, 2]}, {"type": "line", "from": [10, 5], "to": [12, 5]}])";
    CHECK(within(pixels_of(keys), {{20, 99}, {0, 59}}) == PixelSet{{58, 24}, {40, 30}});
    const Scene scene = parse_scene('{' + keys + '}');
    CHECK(with_words(scene_text(scene), "[60, 20, 40, 40]") == "[60, 20, 40, 40]");
    CHECK(warnings_on(scene).empty());
    CHECK(with_words(
              warnings_on(parse_scene(R"({"windows": [{"rect": [0, 0, 9, 9], "viewport": [5, 0, 5, 9]}]})"))
                  .at(0),
              "no area") == "no area");
}

TEST_CASE("a line that touches the corner of a decimal window shows in its viewport") {
    for (int tenths = 1; tenths < 30; ++tenths)
        CHECK(within(pixels_of(
                         fmt::format(R"("windows": [{{"rect": [{}, {}, 9, 9], "viewport": [40, 20, 60, 40]}}],
            "shapes": [{{"type": "line", "from": [0, 3], "to": [3, 0]}}])",
                                     tenths / 10.0, (30 - tenths) / 10.0)),
                     {{20, 99}, {0, 59}}) == PixelSet{{40, 20}});
}

} // namespace rasterscope
