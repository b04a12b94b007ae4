#include "framebuffer/comparison.hpp"
#include "framebuffer/median_cut.hpp"
#include "io/scene_file.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "support/shapes.hpp"

namespace rasterscope {
namespace {

/// A block of one colour that fills a buffer of 64 x 64.
Scene flat(Color color, Dither dither) {
    Shape block = make_shape(Gradient{rect_between({}, {63, 63}), color});
    block.color = color;
    return {.frame = {.width = 64, .height = 64, .dither = dither}, .shapes = {block}};
}

double mean_green(const FrameBuffer& buffer) {
    double sum = 0;
    for_each_pixel(buffer.bounds(), [&](Point p) { sum += buffer.color(p).green; });
    return sum / static_cast<double>(buffer.bounds().area());
}

} // namespace

TEST_CASE("an indexed pixel stores the first of the nearest entries") {
    Dice dice(51);
    for (int i = 0; i < 200; ++i) {
        std::vector<Color> colors(dice.between(1, 256));
        for (Color& color : colors)
            color = i % 2 == 0 ? dice.color() : rgb24.decode(rgb24.encode(dice.color()) & 0xc0c0c0);
        const Depth depth = indexed(8, colors);
        for (int k = 0; k < 30; ++k) {
            const Color color = rgb24.decode(rgb24.encode(dice.color()) & 0xe0e0e0);
            REQUIRE(depth.encode(color) ==
                    std::min_element(colors.begin(), colors.end(), [&](Color a, Color b) {
                        return squared_distance(a, color) < squared_distance(b, color);
                    }) - colors.begin());
        }
    }
    CHECK(indexed(1, {black, white, {9, 9, 9}}).encode({9, 9, 9}) == 0);
}

TEST_CASE("a fitted palette is exact when there is room and splits at the median when not") {
    FrameBuffer picture(rect_between({}, {3, 0}), rgb24);
    for (const auto& [x, color] :
         {std::pair{0, Color{0, 0, 10}}, {1, {0, 0, 20}}, {2, {200, 0, 0}}, {3, {210, 0, 0}}})
        picture.write({x, 0}, rgb24.encode(color));
    CHECK(median_cut(picture, 2) == std::vector<Color>{{0, 0, 15}, {205, 0, 0}});
    CHECK(median_cut(picture, 256) == std::vector<Color>{{0, 0, 10}, {0, 0, 20}, {200, 0, 0}, {210, 0, 0}});

    FrameBuffer noise(rect_between({}, {299, 299}), rgb24);
    Dice dice(52);
    for_each_pixel(noise.bounds(), [&](Point p) { noise.write(p, rgb24.encode(dice.color())); });
    for (const Color color : median_cut(noise, 8))
        CHECK(std::abs(std::abs(color.red - 127.5) - 64) < 8);
}

TEST_CASE("both ditherings keep the mean and leave a level that the depth has alone") {
    for (const Dither dither : {Dither::ordered, Dither::floyd_steinberg})
        for (const char* name : {"mono", "gray2", "rgb3", "rgb6", "indexed1"})
            for (const std::uint8_t level : std::array<std::uint8_t, 6>{0, 20, 100, 128, 230, 255}) {
                Scene scene = flat({level, level, level}, dither);
                scene.frame.palette = {black, white};
                CAPTURE(name, level, dither == Dither::ordered);
                CHECK(std::abs(mean_green(render(scene, parse_depth(name))) - level) <=
                      (level % 255 == 0 ? 0 : 2.5));
            }
    CHECK(rms_error(render(flat({85, 85, 85}, Dither::ordered), gray(2)),
                    render(flat({85, 85, 85}, Dither::none), rgb24)) == 0);
}

TEST_CASE("the ditherings are those worked by hand") {
    CHECK(std::array{bayer_rank({0, 0}), bayer_rank({1, 0}), bayer_rank({0, 1}), bayer_rank({1, 1}),
                     bayer_rank({2, 0}), bayer_rank({-1, -1})} == std::array{0, 32, 48, 16, 8, 21});
    // The top row wants 100, 143.75 and 51.3; the next 110.4, 129.4 and 54.1.
    Scene scene = flat({100, 100, 100}, Dither::floyd_steinberg);
    scene.frame.width = 3;
    scene.frame.height = 2;
    CHECK(lit_pixels(render(scene, mono)) == PixelSet{{1, 1}, {1, 0}});
}

TEST_CASE("dithering stays within an area and leaves lines alone") {
    Shape area = make_shape(polygon_of("2,2 30,5 9,28"));
    Shape line = make_shape(Line{{0, 40}, {30, 40}});
    area.color = line.color = {140, 140, 140};
    Scene scene{.windows = {{Disc{{10, 20}, 22}}}, .shapes = {area, line}};
    const PixelSet plain = lit_pixels(render(scene, mono));
    scene.frame.dither = Dither::floyd_steinberg;
    const PixelSet dithered = lit_pixels(render(scene, mono));
    CHECK(std::includes(plain.begin(), plain.end(), dithered.begin(), dithered.end()));
    CHECK(dithered.size() < 2 * plain.size() / 3);
    CHECK(within(dithered, span_rect(40, {0, 30})) == within(plain, span_rect(40, {0, 30})));
}

TEST_CASE("the error and the difference are measured against what is shown") {
    const FrameBuffer exact(rect_between({}, {1, 1}), rgb24, 0x646464);
    const FrameBuffer coarse(exact.bounds(), gray(2), 1);
    CHECK(rms_error(coarse, exact) == 15);
    CHECK(std::abs(psnr(15) - 24.609) < 1e-3);
    CHECK(difference_picture(coarse, exact, 4).read({}) == 0x3c3c3c);
}

TEST_CASE("a look-up table changes the picture and no stored bit") {
    using Curve = Lookup::Curve;
    const auto entries = [](const Lookup& recipe) {
        return join(LookupTable(gray(2), recipe).entries, " ",
                    [](const Entry& entry) { return std::to_string(entry[1]); });
    };
    CHECK(entries({.width = 4}) == "0 5 10 15");
    CHECK(entries({.curve = Curve::inverse, .width = 10}) == "1023 682 341 0");
    CHECK(entries({.curve = Curve::gamma, .gamma = 2}) == "0 147 208 255");
    CHECK(entries({.curve = Curve::threshold, .threshold = 0.7}) == "0 0 0 255");
    CHECK(entries({.cycle = -1}) == "255 0 85 170");

    const FrameBuffer seen =
        seen_through(Lookup{.curve = Curve::inverse}, FrameBuffer(rect_between({}, {}), gray(2), 1));
    CHECK(seen.read({}) == 1);
    CHECK(seen.color({}) == Color{170, 170, 170});
    CHECK_REFUSED(parse_scene(R"({"lookup": {"curve": "custom", "width": 2, "entries": [[0, 0, 4]]}})"),
                  "lookup.entries");
}

TEST_CASE("a protected plane keeps the background's bit") {
    Scene scene{.frame = {.depth = gray(3), .background = {36, 36, 36}, .protected_planes = 0b101},
                .shapes = {make_shape(Dot{}), make_shape(Seed{{5, 5}})}};
    CHECK(render(scene, gray(3)).read({}) == 0b011);
    CHECK(render(scene, gray(3)).read({9, 9}) == 0b011);
    CHECK(render(scene, gray(4)).read({}) == 0b1111);
}

TEST_CASE("dithering leaves alone every colour that a depth shows exactly") {
    for (const Depth& depth : all_depths())
        for (Stored level = 0; depth.kind != Depth::Kind::indexed && level <= depth.top_level(); ++level) {
            const Stored value =
                depth.guns() == 1 ? level : level << 2 * depth.planes_per_gun() | (depth.top_level() - level);
            Layer layer(rect_between({}, {7, 7}));
            layer.fill(layer.bounds(), depth.decode(value));
            Coord right = 0;
            const StorePixel count = [&](Point /*p*/, Stored stored) { right += stored == value ? 1 : 0; };
            ordered_dither(layer, depth, count);
            floyd_steinberg(layer, depth, YAxis::up, count);
            CAPTURE(depth.name(), level);
            REQUIRE(right == 128);
        }
}

TEST_CASE("any other colour is dithered by its fraction of the way between two levels") {
    // At 7 bits, 127 is level 63.251, so a quarter of the pixels take level 64.
    Layer layer(rect_between({}, {7, 7}));
    layer.fill(layer.bounds(), Color{127, 127, 127});
    Coord sum = 0;
    ordered_dither(layer, gray(7), [&](Point /*p*/, Stored stored) { sum += stored; });
    CHECK(sum == 48 * 63 + 16 * 64);
}

} // namespace rasterscope
