// The slowest frame during each long task, as the window really runs: work in the background, and the
// driver's time included.
#include "bench/race.hpp"
#include "figure/trace_figure.hpp"
#include "io/scene_file.hpp"
#include "lab/process/temporary_folder.hpp"
#include "platform/opengl.hpp"
#include "scene/shape_types.hpp"
#include "ui/shell/main_window.hpp"
#include "ui/steps/table_text.hpp"

#include <gd.h>

#include <iostream>
#include <thread>

namespace rasterscope {
namespace {

/// Smooth, with some noise, as a camera's is.
std::string photo_bytes() {
    const std::unique_ptr<gdImage, decltype(&gdImageDestroy)> image(gdImageCreateTrueColor(4000, 3000),
                                                                    gdImageDestroy);
    Draws draws;
    for (int y = 0; y < 3000; ++y)
        for (int x = 0; x < 4000; ++x) {
            const auto noise = static_cast<int>(draws.between(0, 15));
            gdImageSetPixel(image.get(), x, y,
                            gdTrueColor(x / 17 + noise, y / 13 + noise, (x + y) / 30 + noise));
        }
    int size = 0;
    const std::unique_ptr<void, decltype(&gdFree)> bytes(gdImageJpegPtr(image.get(), &size, 90), gdFree);
    return {static_cast<const char*>(bytes.get()), static_cast<std::size_t>(size)};
}

/// Lines, circles and filled polygons under a clip window.
Scene crowded_scene() {
    Scene scene{.frame = {1920, 1080}, .windows = {{Box{200, 100, 1700, 980}}}};
    Draws draws;
    for (int i = 0; i < 100'000; ++i) {
        const Point at = draws.in(scene.frame.bounds());
        scene.shapes.push_back(make_shape(i % 3 == 0   ? Geometry(Line{at, draws.in(scene.frame.bounds())})
                                          : i % 3 == 1 ? Geometry(Circle{at, draws.between(1, 60)})
                                                       : draws.star(at, 6, 5, 30)));
        scene.shapes.back().color = rgb24.decode(static_cast<Stored>(draws.between(0, 0xffffff)));
    }
    return scene;
}

class Visit {
public:
    Visit() {
        main_.stop_waiting_for_work();
        for (int i = 0; i < 8; ++i)
            frame();
    }

    /// Does something, and makes frames until all that follows from it is shown.
    void time(std::string_view title, const std::function<void()>& action) {
        double slowest = 0;
        const double all = milliseconds([&] {
            workspace.editor.pace.waited = 0;
            slowest = milliseconds([&] {
                action();
                const double patience = *std::exchange(workspace.editor.pace.patience,
                                                       frame_patience - workspace.editor.pace.waited);
                frame();
                workspace.editor.pace.patience = patience;
            });
            for (int quiet = 0; quiet < 4; quiet = main_.is_behind() ? 0 : quiet + 1) {
                std::this_thread::sleep_for(std::chrono::milliseconds(workspace.program.is_behind ? 0 : 16));
                slowest = std::max(slowest, milliseconds([&] { frame(); }));
            }
        });
        if (workspace.editor.notice.is_error)
            fail("{}: {}", title, workspace.editor.notice.text);
        std::cout << fmt::format("  {:34}{:6.0f} ms  of {:5.1f} s", title, slowest, all / 1000) << std::endl;
    }

private:
    void frame() {
        main_.frame({}, size_, 1.0 / 60);
        screen_.bind(size_);
        ImGuiBridge::draw();
        glFinish();
    }

    Point size_{1280, 720};
    Window window_{Point{800, 500}, false};
    MainWindow main_{window_, Editor(welcome_scene()), {}};
    RenderTarget screen_;

public:
    Workspace& workspace = main_.workspace();
};

void visit(const Path& file, const TemporaryFolder& folder) {
    Visit visit;
    Workspace& workspace = visit.workspace;
    Editor& editor = workspace.editor;
    visit.time("opening", [&] { editor.open(file); });
    visit.time("selecting a shape", [&] { editor.selection.select(Focus::shape, 0); });
    visit.time("a step", [&] { workspace.stepper.go_to(workspace.stepper.size() / 2); });
    workspace.stepper.stop();
    visit.time("an edit", [&] { editor.nudge({1, 0}); });
    visit.time("its undo", [&] { editor.undo(); });
    visit.time("saving", [&] { editor.save(folder / "saved.json"); });
    visit.time("exporting the buffer", [&] { editor.export_image(folder / "buffer.png", std::nullopt, 1); });
    visit.time("the first switch to Depths", [&] { workspace.view = View::depths; });
    visit.time("the first switch to Characters", [&] { workspace.view = View::characters; });
    visit.time("the first switch to Hardware", [&] { workspace.view = View::hardware; });
    visit.time("its Scan page", [&] { workspace.hardware_page = HardwarePage::scan; });
    visit.time("its Memories page", [&] { workspace.hardware_page = HardwarePage::memory; });

    // A picture of this size has too many pixels to trace, so the figure is of a line that is added to it.
    visit.time("adding a line", [&] {
        workspace.view = View::draw;
        editor.add(make_shape(Line{{}, editor.scene().frame.bounds().greatest()}));
    });
    visit.time("exporting its figure as a GIF", [&] {
        editor.export_file(folder / "figure.gif",
                           [table = OwnedReport(workspace, workspace.stepper.runs().front())] {
                               return encode_figure(table.report(), FigureFormat::gif, std::nullopt);
                           });
    });
    visit.time("closing", [&] { editor.start_empty(); });
}

} // namespace

void measure_waiting() {
    const TemporaryFolder folder;
    write_file(folder / "photo.jpg", photo_bytes());
    write_file(folder / "crowded.json", scene_text(crowded_scene()));
    std::cout << "\nThe slowest frame, with a photo of 4000 x 3000:\n";
    visit(folder / "photo.jpg", folder);
    std::cout << "With a scene of 100,000 shapes:\n";
    visit(folder / "crowded.json", folder);
}

} // namespace rasterscope
