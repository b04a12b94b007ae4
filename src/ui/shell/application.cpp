#include "ui/shell/application.hpp"

#include "platform/host.hpp"
#include "ui/shell/main_window.hpp"
#include "ui/widgets/letters.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {
namespace {

/// Dear ImGui sizes some things from the frame before, so a change takes this many frames to settle.
constexpr int settling_frames = 4;

void go_to_start(Workspace& workspace, const Launch& launch) {
    workspace.view = launch.view;
    workspace.lab = launch.lab;
    workspace.live = launch.live;
    workspace.study = launch.answer   ? StudyMode::answer
                      : launch.worked ? StudyMode::worked
                                      : StudyMode::steps;
    workspace.presenting = launch.presents;
    workspace.bar_wants_keys = launch.asks_for_problem;
    if (launch.asks_for_problem || !launch.typed.empty())
        workspace.draft.adopt(workspace.editor, launch.typed);
    workspace.answer.text = launch.answer.value_or("");
    if (launch.lab) {
        if (!launch.live)
            follow_recording(workspace);
        if (launch.step)
            workspace.stepper.go_to(*launch.step);
    } else if (launch.step) {
        workspace.stepper.follow(workspace.editor);
        at_place("--step", [&] { workspace.stepper.start_at(*launch.step); });
    }
}

Settings settings_for(Launch& launch) {
    Settings settings;
    launch.editor.attempt([&] { settings = load_settings(); });
    settings.theme = launch.theme.value_or(settings.theme);
    return settings;
}

/// The window with all that is in it, and the pace of its frames.
class Application {
public:
    Application(Launch& launch, const Settings& settings)
        : window(launch.size, true, settings.scale), main_(window, std::move(launch.editor), settings),
          offers_recovery_(!launch.lab) {
        go_to_start(main_.workspace(), launch);
        main_.stop_waiting_for_work();
    }

    /// A Window::Frame.
    std::optional<double> frame(std::span<const Event> events) {
        try {
            draw(events);
            return main_.has_quit() ? quit() : pause_after(events);
        } catch (const std::exception& error) {
            // Running out of memory in the middle of a frame ends the program, but not the work.
            if (editor_.unsaved_sheets().empty())
                throw;
            editor_.document.commit();
            recovery_.finish(editor_);
            fail("{}. The next start will offer the unsaved scene", error.what());
        }
    }

    Window window;

private:
    void draw(std::span<const Event> events) {
        const Point size{std::max<Coord>(window.size().x, 1), std::max<Coord>(window.size().y, 1)};
        const double now = seconds_now();
        main_.frame(events, size, now - std::exchange(last_frame_, now));
        // A page is told its address as an event, so this waits until that has been opened.
        if (offers_recovery_ && (!in_browser() || editor_.scenes_started > 1)) {
            offers_recovery_ = false;
            editor_.attempt([this] { main_.dialogs().offer_recovery(recovery_); });
        }
        if (!window.is_seen())
            return;
        bind_window(size);
        clear_target(main_.workspace().look.palette.window);
        ImGuiBridge::draw();
    }

    std::optional<double> quit() {
        recovery_.discard();
        window.close();
        return std::nullopt;
    }

    /// After input come a few frames, then one more pause in which a tooltip may fall due, and then sleep.
    std::optional<double> pause_after(std::span<const Event> events) {
        bool is_saving = false;
        const bool is_kept = editor_.attempt([&] { is_saving = recovery_.follow(editor_); });
        const bool is_busy = main_.animating() || main_.is_behind();
        if (!events.empty() || !is_kept || has_new_letters() || (frames_owed_ == 0 && !is_busy)) {
            frames_owed_ = settling_frames;
            tooltip_due_ = !events.empty();
        }
        frames_owed_ = std::max(frames_owed_ - 1, 0);
        if (frames_owed_ > 0 || !window.is_seen())
            return 0;
        if (is_busy)
            return main_.workspace().program.is_behind ? 0 : main_.animating() ? 1.0 / 60 : 1.0 / 30;
        return tooltip_due_ || is_saving ? std::optional(tooltip_seconds) : std::nullopt;
    }

    MainWindow main_;
    Editor& editor_ = main_.workspace().editor;
    Recovery recovery_;
    bool offers_recovery_;
    double last_frame_ = seconds_now();
    int frames_owed_ = settling_frames;
    bool tooltip_due_ = false;
};

} // namespace

void run_window(Launch launch) {
    const Settings settings = settings_for(launch);
    const auto application = std::make_shared<Application>(launch, settings);
    application->window.run(
        [application](std::span<const Event> events) { return application->frame(events); });
}

FrameBuffer take_screenshot(Launch launch) {
    const Point size = launch.size.value_or(Point{1280, 720});
    Window window(Point{800, 500}, false);
    MainWindow main(window, std::move(launch.editor), {launch.theme.value_or(ThemeName::dark)});
    go_to_start(main.workspace(), launch);
    for (int frame = 0; frame < settling_frames; ++frame)
        main.frame({}, size, 0.01);
    // A window's own pixels are undefined where it is covered or off the screen.
    RenderTarget target;
    target.bind(size);
    clear_target(main.workspace().look.palette.window);
    ImGuiBridge::draw();
    return target.read();
}

} // namespace rasterscope
