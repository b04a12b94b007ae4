#pragma once

#include "ui/characters/characters_view.hpp"
#include "ui/depths/depths_view.hpp"
#include "ui/draw/draw_view.hpp"
#include "ui/hardware/hardware_view.hpp"
#include "ui/lab/lab_view.hpp"
#include "ui/shell/address.hpp"
#include "ui/shell/commands.hpp"
#include "ui/shell/problem_bar.hpp"
#include "ui/widgets/imgui_bridge.hpp"

namespace rasterscope {

/// The seconds that a frame waits for work in the background. Its displays get as many again.
inline constexpr double frame_patience = 0.01;

/// Everything in the window, a frame at a time.
class MainWindow {
public:
    MainWindow(Window& window, Editor editor, const Settings& settings);

    /// Until this is called, a frame does all its work at once, as a screenshot needs.
    void stop_waiting_for_work();
    /// Applies the events, and builds the frame that ImGuiBridge::draw then shows.
    void frame(std::span<const Event> events, Point size, double seconds_passed);

    Workspace& workspace() { return workspace_; }
    bool animating() const {
        return workspace_.view == View::hardware
                   ? hardware_view_.animating()
                   : workspace_.live || ((workspace_.stepper.playing() || draw_view_.animating()) &&
                                         workspace_.view == View::draw);
    }
    /// Whether there is work left that needs more frames.
    bool is_behind() const { return workspace_.program.is_behind || workspace_.editor.pace.waiting; }
    Dialogs& dialogs() { return dialogs_; }
    bool has_quit() const { return has_quit_; }

private:
    void quit_after_errands();
    void update_look(Point size);
    void handle(const Event& event, const std::vector<Command>& commands);
    void press(const Shortcut& shortcut, const std::vector<Command>& commands);
    void escape();
    void paste(const std::string& text);
    void take_files(const FilesGiven& given);
    void use_font(const Path& file);
    void run(const Command& command);
    void follow_room(Vec2 size);
    void draw_view(Area area);
    void finish_frame();

    Window& window_;
    ImGuiBridge imgui_{window_};
    Workspace workspace_;
    Dialogs dialogs_{workspace_, window_};
    Address address_;
    ProblemBar problem_bar_;
    DrawView draw_view_;
    DepthsView depths_view_;
    CharactersView characters_view_;
    HardwareView hardware_view_;
    LabView lab_view_;
    LessonBanner lesson_banner_; ///< for the views that have no place of their own for it

    std::optional<ThemeName> theme_;
    std::uint64_t scenes_started_ = 0;
    std::uint64_t seen_revision_ = 0;
    std::string seen_notice_;
    std::string narration_;
    bool keys_are_taken_ = false; ///< by a text field, a menu or a dialog
    bool has_quit_ = false;
};

} // namespace rasterscope
