#include "bench/race.hpp"
#include "io/scene_file.hpp"
#include "scene/shape_types.hpp"
#include "ui/shell/main_window.hpp"

#include <malloc.h>

#include "platform/opengl.hpp"
#include <ctime>
#include <iostream>

namespace rasterscope {
namespace {

Scene scene_of_lines(int count) {
    Scene scene{.frame = {640, 480}, .windows = {{Box{160, 120, 479, 359}}}};
    Draws draws;
    for (int i = 0; i < count; ++i) {
        scene.shapes.push_back(
            make_shape(Line{draws.in(scene.frame.bounds()), draws.in(scene.frame.bounds())}));
        scene.shapes.back().color = rgb24.decode(static_cast<Stored>(draws.between(0, 0xffffff)));
    }
    return scene;
}

Scene scene_of_vertices(int count) {
    return {.frame = {640, 480},
            .shapes = {make_shape(Draws().star({320, 240}, count, 1'000'000, 1'000'010))}};
}

/// The real panels, with their jobs run in line, so that one clock sees all of a frame's work.
struct Desktop {
    Desktop(Scene scene, View view) : main(window, Editor(std::move(scene)), {}) {
        main.workspace().view = view;
        for (int i = 0; i < 4; ++i)
            frame();
    }

    /// The milliseconds of one frame, less those spent in the OpenGL driver.
    double frame() {
        const double before = main.workspace().program.driver_seconds;
        const double time = milliseconds([&] { main.frame({}, {1280, 720}, 1.0 / 60); });
        // A software driver goes on drawing in threads of its own, which would take the cores from the next
        // frame.
        glFinish();
        return time - 1000 * (main.workspace().program.driver_seconds - before);
    }

    Window window{Point{800, 500}, false};
    MainWindow main;
};

double megabytes_in_use() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

/// Loading, memory, an edit with its undo, and a frame with the shape list.
std::array<double, 4> costs_at(const Scene& scene) {
    const std::string text = scene_text(scene);
    std::vector<double> loads;
    std::vector<double> undos;
    std::vector<double> frames;
    double megabytes = 0;
    for (int round = 0; round < 5; ++round) {
        const double before = megabytes_in_use();
        std::optional<Editor> editor;
        loads.push_back(milliseconds([&] { editor.emplace(parse_scene(text)); }));
        megabytes = megabytes_in_use() - before;
        editor->selection.focus = Focus::shape;
        undos.push_back(milliseconds([&] {
                            // The window takes a snapshot after each, to draw from.
                            for (int i = 0; i < 20; ++i) {
                                i % 2 == 0 ? editor->nudge({1, 0}) : editor->undo();
                                editor->document.snapshot()->scene();
                            }
                        }) /
                        10);
    }
    Desktop desktop(scene, View::draw);
    std::generate_n(std::back_inserter(frames), 21, [&] { return desktop.frame(); });
    return {median(loads), megabytes, median(undos), median(frames)};
}

} // namespace

void measure_window() {
    Desktop desktop(scene_of_lines(10'000), View::depths);
    Workspace& workspace = desktop.main.workspace();
    std::vector<double> frames;
    workspace.gestures.press({{160, 200}});
    for (int i = 1; i <= 101; ++i) {
        const double gesture = milliseconds([&] { workspace.gestures.move({{160 + i, 200 + i / 2}}); });
        frames.push_back(gesture + desktop.frame());
    }
    workspace.gestures.release();
    if (std::get<Box>(workspace.editor.scene().windows[0].shape) != Box{261, 170, 580, 409})
        fail("the clip window did not follow the drag");
    desktop.frame();

    const auto work_done = [&] {
        return std::pair(workspace.editor.pace.jobs_started, workspace.program.uploads);
    };
    const auto before = work_done();
    std::vector<double> rests;
    std::generate_n(std::back_inserter(rests), 101, [&] { return desktop.frame(); });
    std::cout << fmt::format(
        "\nA clip window dragged over 10,000 lines, at four depths of 640 x 480, outside the driver:\n"
        "  median frame {:.2f} ms, slowest {:.2f} ms\n  at rest {:.2f} ms, with {} renders and {} uploads in "
        "101 frames\n",
        median(frames), *std::max_element(frames.begin(), frames.end()), median(rests),
        work_done().first - before.first, work_done().second - before.second);
}

void measure_scaling() {
    std::cout << "\nTen times as many, from 10,000 to 100,000, cost this many times:\n";
    for (const auto& [title, make] :
         {std::pair{"shapes", &scene_of_lines}, {"vertices", &scene_of_vertices}}) {
        const std::array small = costs_at(make(10'000));
        const std::array large = costs_at(make(100'000));
        std::cout << fmt::format("  {:9} loading {:.1f} ({:.0f} ms), memory {:.1f} ({:.1f} MB), edit and "
                                 "undo {:.1f} ({:.3f} ms), a frame {:.1f} ({:.2f} ms)\n",
                                 title, large[0] / small[0], large[0], large[1] / small[1], large[1],
                                 large[2] / small[2], large[2], large[3] / small[3], large[3]);
    }
}

} // namespace rasterscope
