#include "hardware/arithmetic.hpp"
#include "hardware/beam.hpp"
#include "hardware/signal.hpp"
#include "scene/shape_types.hpp"
#include "scene/workloads.hpp"
#include "support/shapes.hpp"

namespace rasterscope {
namespace {

std::string answer_to(std::string_view name, const DisplaySpec& spec) {
    for (const Working& line : work_out(spec))
        if (line.name == name)
            return line.answer;
    return "no such line";
}

} // namespace

TEST_CASE("the memories take the times worked by hand") {
    // 100 pixels at 50 Hz: a tick is 0.2 ms. The writes are to 10, 11, 12, then 5, then 37.
    const std::vector<WriteRun> runs{{10, 3, 1}, {5, 1, 1}, {37, 1, 1}};

    // The drum waits 10, writes 3, waits 92 for address 5 to come round, writes 1, waits 31, and writes 1.
    const MemoryTiming drum = time_writes(runs, drum_memory(100, 50), 50);
    CHECK(drum.ticks == 138);
    CHECK(duration_text(drum.seconds) == "27.6 ms");
    CHECK(drum.frames == 2);

    // Registers of 10 wait 0, 2 and 1.
    CHECK(time_writes(runs, shift_register_memory(100, 50, 10), 50).ticks == 8);
    CHECK(duration_text(time_writes(runs, random_access_memory(200e-9), 50).seconds) == "1 µs");
    CHECK(time_writes(std::vector<WriteRun>{{0, 100, 1}}, drum_memory(100, 60), 60).frames == 1);
    CHECK(time_writes({}, drum_memory(100, 60), 60).frames == 0);
}

TEST_CASE("a memory that is run a little at a time does what one turned tick by tick does") {
    Dice dice(53);
    for (int i = 0; i < 200; ++i) {
        const Memory memory = shift_register_memory(60, 60, dice.between(1, 70));
        std::vector<WriteRun> runs(5);
        std::vector<Coord> ends;
        Coord tick = 0;
        for (WriteRun& run : runs) {
            run = {static_cast<std::uint32_t>(dice.between(0, 50)),
                   static_cast<std::uint32_t>(dice.between(1, 9)), 0};
            for (Coord address = run.address; address < run.address + run.count; ++address) {
                while (tick % memory.loop != address % memory.loop)
                    ++tick;
                ends.push_back(++tick);
            }
        }
        Writing writing;
        for (Coord now = 0; now < tick + 9; now += dice.between(1, 7)) {
            writing.advance(runs, memory, now);
            REQUIRE(writing.writes == std::upper_bound(ends.begin(), ends.end(), now) - ends.begin());
        }
        REQUIRE(time_writes(runs, memory, 60).ticks == tick);
    }
}

TEST_CASE("a scene's writes are in the order of its algorithms and at the beam's addresses") {
    Scene scene{.frame = {4, 3, mono},
                .shapes = {make_shape(Line{{1, 0}, {1, 1}}), make_shape(polygon_of("0,2 3,2 3,3 0,3"))}};
    CHECK((writes_of(scene).runs == std::vector<WriteRun>{{9, 1, 1}, {5, 1, 1}, {0, 3, 1}}));
    scene.frame.y_axis = YAxis::down;
    CHECK((writes_of(scene).runs == std::vector<WriteRun>{{1, 1, 1}, {5, 1, 1}, {8, 3, 1}}));
    CHECK(pixel_at_address(9, scene.frame) == Point{1, 2});
}

TEST_CASE("the beam draws each line and flies back") {
    const Sweep sweep{10, 3};
    CHECK(sweep.frame_time() == 12 + 12 + 10 + 12);
    CHECK((sweep.at(13.5).phase == Beam::Phase::drawing && sweep.at(13.5).at == Vec2(1, 1)));
    CHECK((sweep.at(11).phase == Beam::Phase::horizontal_retrace && sweep.at(11).at == Vec2(4.5, 0.5)));
    CHECK((sweep.at(40).phase == Beam::Phase::vertical_retrace && sweep.at(40).at == Vec2(4.5, 1)));
    CHECK(sweep.at(46).at == Vec2(0, 0));
}

TEST_CASE("a random-scan display costs what is worked by hand") {
    // A move and three lines: 40 + 30 + 50 pixels on a screen 200 wide is 12 µs, and four commands settle
    // in 4.
    const Scene scene{.frame = {200, 100},
                      .shapes = {make_shape(polygon_of("10,10 50,10 50,40")), make_shape(Seed{})}};
    const DisplayList list = display_list_of(scene);
    CHECK(list.commands.size() == 4);
    CHECK(list.left_out == 1);
    CHECK(duration_text(refresh_seconds(list, 200)) == "16 µs");
    CHECK(command_bytes(256, 128) == 2);
    CHECK(command_bytes(257, 128) == 3);
    CHECK(
        display_list_of({.windows = {{Box{0, 0, 30, 30}}}, .shapes = {make_shape(Line{{-900, 5}, {900, 5}})}})
            .commands.back()
            .to == Vec2(30, 5));
}

TEST_CASE("gray has one gun and colour three") {
    const std::vector<GunSignal> one = signal_of(0b101, LookupTable(gray(3), std::nullopt));
    REQUIRE(one.size() == 1);
    CHECK(std::abs(one[0].volts - 0.5) < 1e-12);
    const std::vector<GunSignal> three =
        signal_of(0b11'00'01, LookupTable(parse_depth("rgb6"), Lookup{.curve = Lookup::Curve::inverse}));
    REQUIRE(three.size() == 3);
    CHECK(std::array{three[0].entry, three[1].entry, three[2].entry} == std::array{0U, 255U, 170U});
    CHECK(three[2].address == 1);
}

TEST_CASE("the exercises have the textbook's answers") {
    CHECK(answer_to("Memory", {640, 480, 12}) == "460,800 bytes = 450 KiB");
    CHECK(answer_to("Aspect ratio", {1280, 1024, 1}) == "5:4 = 1.25");
    CHECK(answer_to("Colours at once", {640, 480, 24}) == "16,777,216");
    CHECK(answer_to("Time for a pixel", {640, 480, 8}) == "54.25 ns");
    CHECK(answer_to("Retrace in a frame", {1280, 1024, 8, 60, 5, 500}) == "5.62 ms, or 33.72%");
    CHECK(answer_to("Time for a pixel", {1280, 1024, 8, 60, 5, 500}) == "8.428 ns");
    CHECK(answer_to("Time for a pixel", {1280, 1024, 8, 60, 50, 0}).starts_with("none"));
    CHECK(answer_to("One table for all planes", {640, 480, 8, 60, 0, 0, 24}) == "768 bytes");
}

} // namespace rasterscope
