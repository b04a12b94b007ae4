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
    const VersionedBuffer shown(buffer);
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
        FrameBuffer buffer(rect_between({}, {4099, 2050}), depth);
        std::vector<Point> places{{0, 0}, {223, 223}, {224, 224}, {2239, 1120}, {2240, 1119}, {4099, 2050}};
        for (const Point p : places)
            buffer.write(p, depth.encode(dice.color()) | 1);
        const VersionedBuffer shown(buffer);
        Display display;
        for (const Point p : places)
            CHECK(display.show(program, {shown}, {{to_vec2(p), 8}, {}, {4, 4}, YAxis::up}, {})
                      .read()
                      .color({2, 2}) == buffer.color(p));
        FrameBuffer noise(rect_between({-7, 3}, {692, 452}), depth);
        for_each_pixel(noise.bounds(), [&](Point p) { noise.write(p, depth.encode(dice.color())); });
        CHECK(mismatches(program, noise, {}, depth.is_gray() ? YAxis::up : YAxis::down) == 0);
    }
}

TEST_CASE("what was discarded shows dimly") {
    const VirtualScreen screen;
    const Window window(Point{800, 500}, false);
    const DisplayProgram program;
    const VersionedBuffer shown{FrameBuffer(rect_between({}, {}), mono, 0)};
    const VersionedBuffer ghost{FrameBuffer(rect_between({}, {}), mono, 1)};
    Display display;
    const Color dim =
        display.show(program, {shown, &ghost}, {{{}, 8}, {}, {4, 4}, YAxis::up}, {}).read().color({2, 2});
    CHECK((dim.red > 30 && dim.red < 100));
}

TEST_CASE("a large buffer that is shown a little in each frame ends as it does at once") {
    const VirtualScreen screen;
    const Window window(Point{800, 500}, false);
    DisplayProgram program;
    Dice dice(18);
    const auto noise = [&] {
        FrameBuffer buffer(rect_between({}, {2499, 2099}), gray(8));
        for (Coord y = 0; y < buffer.height(); ++y)
            buffer.fill_row(y, {0, dice.between(0, 2499)}, static_cast<Stored>(dice.between(0, 255)));
        return VersionedBuffer(buffer);
    };
    const std::array pictures{noise(), noise()};
    Viewport viewport{{}, {}, {150, 120}, YAxis::up};
    viewport.camera = viewport.fitting(pictures[0].buffer().bounds(), 0);
    const FrameBuffer expected = Display().show(program, {pictures[1]}, viewport, {}).read();

    Display display;
    program.begin_frame(0);
    display.show(program, {pictures[0]}, viewport, {});
    CHECK(program.is_behind);
    for (int frame = 0; program.is_behind; ++frame) {
        program.begin_frame(0.001);
        display.show(program, {pictures[frame < 3 ? 0 : 1]}, viewport, {});
        program.is_behind = program.is_behind || frame < 3;
    }
    CHECK(display.show(program, {pictures[1]}, viewport, {}).read() == expected);
}

} // namespace rasterscope
