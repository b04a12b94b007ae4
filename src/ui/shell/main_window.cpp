#include "ui/shell/main_window.hpp"

#include "platform/host.hpp"
#include "ui/shell/bars.hpp"
#include "ui/shell/narration.hpp"

#include "input/unicode.hpp"
#include "ui/steps/practice_row.hpp"
#include "ui/widgets/letters.hpp"
#include <utility>

namespace rasterscope {
namespace {

bool was_pressed(std::span<const Event> events, Key key) {
    return std::any_of(events.begin(), events.end(), [key](const Event& event) {
        const auto* change = std::get_if<KeyChanged>(&event);
        return change != nullptr && change->down && change->key == key;
    });
}

Cursor imgui_cursor() {
    switch (ImGui::GetMouseCursor()) {
    case ImGuiMouseCursor_TextInput:
        return Cursor::text;
    case ImGuiMouseCursor_ResizeEW:
        return Cursor::across;
    case ImGuiMouseCursor_ResizeNS:
        return Cursor::up_and_down;
    default:
        return Cursor::arrow;
    }
}

} // namespace

MainWindow::MainWindow(Window& window, Editor editor, const Settings& settings)
    : window_(window), workspace_(std::move(editor)) {
    workspace_.settings = settings;
}

void MainWindow::stop_waiting_for_work() {
    workspace_.editor.pace.patience = frame_patience;
    warm_up(workspace_.program);
}

void MainWindow::frame(std::span<const Event> events, Point size, double seconds_passed) {
    update_look(size);
    const Look& look = workspace_.look;
    workspace_.pinches.clear();
    const bool had_dialog = dialogs_.is_open();
    const auto quit = [this] { quit_after_errands(); };
    Editor& editor = workspace_.editor;
    editor.pace.waited = 0;
    workspace_.program.begin_frame(editor.pace.patience);
    for (const Event& event : events)
        handle(event, list_commands(workspace_, dialogs_, quit));
    editor.pace.waiting.reset();
    editor.pace.stopped.reset();
    // An errand may put another scene in the place of the one that a gesture holds on to.
    if (workspace_.gestures.busy() && editor.errands.is_busy())
        editor.pace.still_waits_for({"Waiting", 0, 0});
    else
        editor.attempt([&] { editor.errands.follow(editor); });
    if (animating() && workspace_.view == View::hardware)
        hardware_view_.advance(std::min(seconds_passed, 0.1), workspace_.editor.scene().frame);
    else if (animating())
        workspace_.stepper.advance(std::min(seconds_passed, 0.1));
    if (workspace_.lab)
        lab_view_.update(workspace_);

    if (std::exchange(workspace_.wants_new_problem, false))
        workspace_.editor.attempt([this] { pose_new_problem(workspace_); });

    imgui_.begin_frame(events, size, seconds_passed);
    Area area{{}, to_vec2(size)};
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(im(area.size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("main", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(2);

    const std::vector<Command> commands = list_commands(workspace_, dialogs_, quit);
    follow_room(area.size);
    const bool has_bars = !workspace_.presenting && !workspace_.is_crowded;
    // On a phone that is held sideways, the status bar shows only while it has a job to tell of.
    const bool is_sideways = look.is_compact && area.size.y < look.px(480) && look.fits_two(area.size.x);
    const Area status = Area(area).cut_bottom(look.control_height() + look.px(6));
    if (has_bars) {
        if (const Command* picked = draw_menu_bar(workspace_, commands, area.cut_top(look.bar_height())))
            run(*picked);
        area.cut_top(look.px(workspace_.lab ? 4 : 1));
        area.cut_bottom(is_sideways ? 0 : status.size.y);
    }
    if (!workspace_.lab && (!workspace_.is_crowded || problem_bar_.is_active() || workspace_.bar_wants_keys))
        problem_bar_.draw(workspace_, area);
    if (look.is_compact) {
        const bool scrolls = is_sideways && workspace_.view != View::draw && !workspace_.is_crowded;
        draw_view(ScrolledRoom("view", area, {0, scrolls ? look.px(540) : 0}, look).area);
    } else {
        draw_view(area);
    }
    const Pace& pace = workspace_.editor.pace;
    const Notice& notice = workspace_.editor.notice;
    if ((notice.is_error || (look.is_compact && !notice.text.empty())) && !dialogs_.is_open())
        draw_notice_bar(workspace_, status);
    else if (has_bars && (!is_sideways || pace.stopped || (pace.waiting && pace.waiting->is_long())))
        draw_status_bar(workspace_, status);
    dialogs_.draw(had_dialog && was_pressed(events, Key::enter),
                  had_dialog && was_pressed(events, Key::escape));
    if (was_pressed(events, Key::escape) && !dialogs_.is_open())
        close_popups();
    ImGui::End();
    finish_frame();
}

void MainWindow::quit_after_errands() {
    Editor& editor = workspace_.editor;
    if (!editor.errands.is_busy()) {
        has_quit_ = true;
        return;
    }
    editor.start_errand("Closing", [this, revision = editor.document.revision()] {
        return [this, revision](Editor& now) {
            if (now.document.revision() == revision)
                has_quit_ = true;
            else
                dialogs_.after_asking([this] { quit_after_errands(); });
        };
    });
}

void MainWindow::update_look(Point size) {
    const Settings& settings = workspace_.settings;
    workspace_.display_scale = window_.content_scale();
    Sizing sizing = sizing_for(to_vec2(size), workspace_.display_scale, window_.is_touched(), settings.scale);
    // A projector's layout is wide, so on an upright phone it would make everything smaller.
    if (workspace_.presenting && (!sizing.is_compact || size.x >= size.y))
        sizing = {static_cast<float>(presenting_scale(to_vec2(size))), false, window_.is_touched()};
    imgui_.follow_context();
    if (theme_ == settings.theme && sizing == workspace_.look && !has_new_letters())
        return;
    theme_ = settings.theme;
    workspace_.look = make_look(settings.theme, sizing);
    ImGuiBridge::upload_fonts();
}

void MainWindow::follow_room(Vec2 size) {
    const Look& look = workspace_.look;
    // Nothing may move between a press and its release.
    if (!ImGui::IsAnyMouseDown() && !ImGui::IsMouseReleased(ImGuiMouseButton_Left))
        workspace_.is_crowded = look.is_compact && look.is_touched && is_typing() && size.y < look.px(560);
    workspace_.is_short = workspace_.is_crowded ||
                          (look.is_compact && size.y < look.px(workspace_.editor.scene().lesson ? 700 : 480));
}

void MainWindow::draw_view(Area area) {
    if (std::exchange(scenes_started_, workspace_.editor.scenes_started) !=
        workspace_.editor.scenes_started) {
        workspace_.camera = workspace_.depths_camera = workspace_.hardware_camera = {};
        workspace_.folded.reset();
        workspace_.plane.reset();
        workspace_.pinned.reset();
    }
    workspace_.last_hovered = std::exchange(workspace_.hovered, std::nullopt);
    workspace_.cursor.reset();
    workspace_.viewport.reset();
    if (const auto& lesson = workspace_.editor.scene().lesson;
        lesson && !workspace_.presenting && lesson->view == workspace_.view && lesson->view != View::draw)
        lesson_banner_.draw(workspace_, dialogs_, area);
    if (workspace_.lab)
        lab_view_.draw(workspace_, area);
    else if (workspace_.view == View::draw)
        draw_view_.draw(workspace_, dialogs_, area);
    else if (workspace_.view == View::depths)
        depths_view_.draw(workspace_, area);
    else if (workspace_.view == View::characters)
        characters_view_.draw(workspace_, dialogs_, area);
    else
        hardware_view_.draw(workspace_, area);
}

void MainWindow::finish_frame() {
    Editor& editor = workspace_.editor;
    if (!ImGui::IsAnyItemActive() && !workspace_.gestures.busy())
        editor.commit();
    // An error has had its day once the scene changes again.
    const bool scene_changed =
        std::exchange(seen_revision_, editor.document.revision()) != editor.document.revision();
    if (std::exchange(seen_notice_, editor.notice.text) == editor.notice.text && scene_changed &&
        editor.notice.is_error)
        editor.notice = {};
    keys_are_taken_ = is_typing() || any_popup_open() || dialogs_.is_open();
    if (in_browser()) {
        address_.follow(workspace_, window_);
        if (!animating() && !editor.document.is_editing())
            narration_ = narration_of(workspace_) + (dialogs_.is_open() ? "\n" + dialogs_.words() : "");
    }
    window_.set_state(
        {fmt::format(
             "{}{} - rasterscope",
             abridged(workspace_.lab ? workspace_.lab->files.front().path.filename().string() : editor.name(),
                      300),
             editor.holds_work() ? "*" : ""),
         workspace_.cursor.value_or(imgui_cursor()), text_entry(), narration_,
         editor.notice.is_error ? editor.notice.text : "", workspace_.live && !keys_are_taken_});
    ImGuiBridge::end_frame();
}

} // namespace rasterscope
