#include "ui/shell/main_window.hpp"

#include "input/overloaded.hpp"
#include "ui/shell/bars.hpp"
#include "ui/shell/zoom.hpp"

#include "ui/steps/practice_row.hpp"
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

void MainWindow::frame(std::span<const Event> events, Point size, double seconds_passed) {
    update_look(size);
    const Look& look = workspace_.look;
    workspace_.editor.pace.waiting.reset();
    workspace_.editor.attempt([this] { workspace_.image_export.follow(workspace_.editor); });
    const bool had_dialog = dialogs_.is_open();
    const auto quit = [this] { has_quit_ = true; };
    for (const Event& event : events)
        handle(event, list_commands(workspace_, dialogs_, quit));
    if (animating() && workspace_.view == View::hardware)
        hardware_view_.advance(std::min(seconds_passed, 0.1), workspace_.editor.scene().frame);
    else if (animating())
        workspace_.stepper.advance(std::min(seconds_passed, 0.1));

    if (std::exchange(workspace_.wants_new_problem, false))
        workspace_.editor.attempt([this] { pose_new_problem(workspace_); });

    ImGuiBridge::begin_frame(events, size, seconds_passed);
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
    Area status = Area(area).cut_bottom(look.px(30));
    if (!workspace_.presenting) {
        if (const Command* picked = draw_menu_bar(workspace_, commands, area.cut_top(look.px(34))))
            run(*picked);
        area.cut_top(look.px(workspace_.lab ? 4 : 1));
        status = area.cut_bottom(look.px(30));
    }
    if (!workspace_.lab)
        problem_bar_.draw(workspace_, area);
    draw_view(area);
    if (workspace_.editor.notice.is_error && !dialogs_.is_open())
        draw_error_bar(workspace_, status);
    else if (!workspace_.presenting)
        draw_status_bar(workspace_, status);
    dialogs_.draw(had_dialog && was_pressed(events, Key::enter),
                  had_dialog && was_pressed(events, Key::escape));
    if (was_pressed(events, Key::escape) && !dialogs_.is_open())
        close_popups();
    ImGui::End();
    finish_frame();
}

void MainWindow::update_look(Point size) {
    // A large window on a display that claims no scale is usually a projector or an unconfigured 4K screen.
    const double by_size =
        std::floor(4 * std::min(static_cast<double>(size.x) / 1500, static_cast<double>(size.y) / 820)) / 4;
    const Settings& settings = workspace_.settings;
    const double wanted =
        settings.scale != 0 ? settings.scale : std::max({window_.content_scale(), by_size, 1.0});

    const auto scale =
        static_cast<float>(workspace_.presenting ? presenting_scale(to_vec2(size))
                                                 : std::min(wanted, most_scale(to_vec2(size))));
    if (theme_ == settings.theme && scale == workspace_.look.scale)
        return;
    theme_ = settings.theme;
    workspace_.look = make_look(settings.theme, scale);
    ImGuiBridge::upload_fonts();
}

void MainWindow::handle(const Event& event, const std::vector<Command>& commands) {
    Editor& editor = workspace_.editor;
    std::visit(Overloaded{[&](const KeyChanged& change) {
                              if (change.down && change.key != Key::none)
                                  press({change.key, change.modifiers}, commands);
                          },
                          [&](const CharacterTyped& typed) {
                              if (keys_are_taken_)
                                  return;
                              if (workspace_.view == View::characters)
                                  characters_view_.type(typed.character);
                              else if (typed.character == '+' || typed.character == '=' ||
                                       typed.character == '-')
                                  zoom_view(workspace_, typed.character == '-' ? 1 / 1.5 : 1.5);
                          },
                          [&](const ButtonChanged& change) {
                              if (change.down && !editor.notice.is_error)
                                  editor.notice = {};
                          },
                          [&](const FileDropped& drop) {
                              if (!workspace_.lab)
                                  dialogs_.after_asking([&editor, path = drop.path] {
                                      editor.attempt([&] { editor.open(path); });
                                  });
                          },
                          [&](const CloseRequested& /*request*/) {
                              dialogs_.after_asking([this] { has_quit_ = true; });
                          },
                          [](const auto& /*other*/) {}},
               event);
}

void MainWindow::press(const Shortcut& shortcut, const std::vector<Command>& commands) {
    if (!keys_are_taken_ && shortcut.key == Key::escape)
        return escape();
    if (!keys_are_taken_ && shortcut.key == Key::enter)
        return workspace_.gestures.finish();
    if (!keys_are_taken_ && shortcut.key == Key::space && workspace_.view == View::hardware)
        return hardware_view_.toggle_running();
    for (const Command& command : commands) {
        // A text field has no use for the keys that save or change the view.
        const bool is_no_typing = command.menu == "File" || shortcut.key >= Key::f1 ||
                                  (command.menu == "View" && shortcut.modifiers.control) ||
                                  shortcut == Shortcut{Key{'l'}, {.control = true}};
        const bool heard = !keys_are_taken_ || (is_no_typing && !dialogs_.is_open());
        if (!heard || !command.enabled || command.shortcut != shortcut)
            continue;
        if (command.menu == "View")
            leave_field();
        return run(command);
    }
}

void MainWindow::escape() {
    if (workspace_.gestures.busy() || workspace_.gestures.tool() != Tool::select)
        workspace_.gestures.set_tool(Tool::select);
    else if (workspace_.editor.notice.is_error)
        workspace_.editor.notice = {};
    else if (workspace_.presenting)
        workspace_.presenting = false;
    else if (workspace_.stepper.position())
        workspace_.stepper.stop();
    else if (workspace_.pinned)
        workspace_.pinned.reset();
    else
        workspace_.editor.selection.deselect();
}

void MainWindow::run(const Command& command) {
    // A gesture holds on to the shape that it works on, which a command might move or remove.
    if (workspace_.gestures.busy()) {
        workspace_.gestures.cancel();
        if (command.menu == "Edit")
            return;
    }
    const Settings before = workspace_.settings;
    workspace_.editor.attempt([&] {
        command.run();
        if (workspace_.settings != before)
            save_settings(workspace_.settings);
    });
    if (workspace_.view != View::draw)
        workspace_.gestures.set_tool(Tool::select);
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
    window_.set_cursor(workspace_.cursor.value_or(imgui_cursor()));
    window_.set_title(fmt::format("{}{} - rasterscope",
                                  workspace_.lab ? workspace_.lab->source.filename().string() : editor.name(),
                                  editor.holds_work() ? "*" : ""));
    ImGuiBridge::end_frame();
}

} // namespace rasterscope
