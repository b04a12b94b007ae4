#include "gpu/display.hpp"
#include "platform/window.hpp"
#include "support/virtual_screen.hpp"

namespace rasterscope {
namespace {

/// Shows `buffer` at three screen pixels to one, and counts those that differ from the CPU's `expected`.
int mismatches(const DisplayProgram& program, const FrameBuffer& buffer, const DisplaySettings& settings,
               YAxis y_axis = YAxis::up) {
    FrameBuffer masked = buffer;
    for_each_pixel(buffer.bounds(), [&](Point p) { masked.write(p, buffer.read(p) & ~settings.hidden); });
    const FrameBuffer expected =
        settings.plane ? buffer.plane(*settings.plane) : seen_through(settings.lookup, masked);
    Viewport viewport{{}, {7, 9}, 3.0 * to_vec2(Point{buffer.width(), buffer.height()}), y_axis};
    viewport.camera = viewport.fitting(buffer.bounds(), 0);
    Display display;
    const VersionedBuffer shown{buffer, 1};
    const FrameBuffer screen = display.show(program, {shown}, viewport, settings).read();
    int count = 0;
    for_each_pixel(screen.bounds(), [&](Point p) {
        const Point pixel = buffer.bounds().least() +
                            Point{p.x / 3, y_axis == YAxis::up ? buffer.height() - 1 - p.y / 3 : p.y / 3};
        count += screen.color(p) != expected.color(pixel) ? 1 : 0;
    });
    return count;
}

} // namespace

TEST_CASE("the shader shows what the CPU does for every depth and plane mask and look-up table") {
    const VirtualScreen screen;
    const Window window(Point{800, 500}, false);
    const DisplayProgram program;
    Dice dice(16);
    for (Depth depth : all_depths()) {
        std::vector<Color> palette(256);
        std::generate(palette.begin(), palette.end(), [&] { return dice.color(); });
        depth = depth.kind == Depth::Kind::indexed ? indexed(depth.planes, palette) : depth;

        // The first 256 pixels take each gun through all its levels.
        FrameBuffer buffer(rect_between({999'999'000, -5}, {999'999'022, 15}), depth);
        int count = 0;
        for_each_pixel(buffer.bounds(), [&](Point p) {
            const auto level = static_cast<std::uint8_t>(count);
            buffer.write(p, depth.encode(count++ < 256 ? Color{level, level, level} : dice.color()));
        });
        CAPTURE(depth.name());
        CHECK(mismatches(program, buffer, {}) == 0);
        CHECK(mismatches(program, buffer, {}, YAxis::down) == 0);
        for (int plane = 0; plane < depth.planes; ++plane)
            CHECK(mismatches(program, buffer, {.plane = plane}) +
                      mismatches(program, buffer, {.hidden = 1U << plane}) ==
                  0);
        for (int i = 0; i < 16; ++i) {
            Lookup lookup{.curve = static_cast<Lookup::Curve>(dice.between(0, 4)),
                          .width = i + 1,
                          .cycle = dice.between(-300, 300),
                          .entries = std::vector<Entry>(dice.between(1, 256))};
            for (Entry& entry : lookup.entries)
                std::generate(entry.begin(), entry.end(), [&] { return dice.between(0, (2 << i) - 1); });
            CHECK(mismatches(program, buffer,
                             {.hidden = rgb24.encode(dice.color()) & rgb24.encode(dice.color()),
                              .lookup = lookup}) == 0);
        }
    }
}

TEST_CASE("a buffer that is cut into tiles shows whole") {
    const VirtualScreen screen;
    const Window window(Point{800, 500}, false);
    const DisplayProgram program;
    Dice dice(17);
    for (const Depth& depth : {gray(8), rgb24}) {
        // Three tiles by two, the last of each a little short.
        VersionedBuffer shown{FrameBuffer(rect_between({}, {4099, 2050}), depth), 1};
        std::vector<Point> places{{0, 0},       {1366, 1025}, {1367, 1026},
                                  {2733, 1025}, {2734, 1026}, {4099, 2050}};
        for (const Point p : places)
            shown.buffer.write(p, depth.encode(dice.color()) | 1);
        Display display;
        for (const Point p : places)
            CHECK(display.show(program, {shown}, {{to_vec2(p), 8}, {}, {4, 4}, YAxis::up}, {})
                      .read()
                      .color({2, 2}) == shown.buffer.color(p));
    }
}

TEST_CASE("what was discarded shows dimly") {
    const VirtualScreen screen;
    const Window window(Point{800, 500}, false);
    const DisplayProgram program;
    const VersionedBuffer shown{FrameBuffer(rect_between({}, {}), mono, 0), 1};
    const VersionedBuffer ghost{FrameBuffer(rect_between({}, {}), mono, 1), 1};
    Display display;
    const Color dim =
        display.show(program, {shown, &ghost}, {{{}, 8}, {}, {4, 4}, YAxis::up}, {}).read().color({2, 2});
    CHECK((dim.red > 30 && dim.red < 100));
}

} // namespace rasterscope
