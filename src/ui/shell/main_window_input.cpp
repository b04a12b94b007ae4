// What the main window does with each event.
#include "ui/shell/main_window.hpp"

#include "input/overloaded.hpp"
#include "input/unicode.hpp"
#include "ui/lab/live_input.hpp"
#include "ui/shell/file_kinds.hpp"
#include "ui/shell/help.hpp"
#include "ui/shell/zoom.hpp"

namespace rasterscope {

void MainWindow::handle(const Event& event, const std::vector<Command>& commands) {
    Editor& editor = workspace_.editor;
    if (workspace_.live && give_to_program(event, *workspace_.live, keys_are_taken_))
        return;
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
                          [&](const DragCancelled& /*cancel*/) { workspace_.gestures.cancel(); },
                          [&](const Pinched& pinch) { workspace_.pinches.push_back(pinch); },
                          [&](const Pasted& pasted) {
                              if (!is_typing() && !dialogs_.is_open())
                                  paste(pasted.text);
                          },
                          [&](const FilesGiven& given) {
                              if (!workspace_.lab)
                                  editor.attempt([&] { take_files(given); });
                          },
                          [&](const AddressChanged& change) {
                              leave_field();
                              dialogs_.close();
                              editor.attempt([&] { address_.open(workspace_, change); });
                          },
                          [&](const Trouble& trouble) {
                              editor.notice = {trouble.message, true};
                          },
                          [&](const CloseRequested& /*request*/) {
                              dialogs_.after_asking([this] { quit_after_errands(); });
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
    else if (workspace_.editor.pace.waiting && workspace_.editor.pace.waiting->is_long())
        workspace_.editor.pace.cancel();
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

void MainWindow::paste(const std::string& text) {
    if (trimmed(text).empty())
        workspace_.editor.notice = {"There is no text on the clipboard."};
    else if (workspace_.study_mode() == StudyMode::answer)
        workspace_.answer.text +=
            (workspace_.answer.text.empty() || workspace_.answer.text.ends_with('\n') ? "" : "\n") + text;
    else
        problem_bar_.replace_text(join(split_lines(trimmed(text)), " "));
}

void MainWindow::take_files(const FilesGiven& given) {
    Editor& editor = workspace_.editor;
    const bool is_awaited = given.were_asked_for && dialogs_.awaited_use;
    if (!is_awaited && std::none_of(given.paths.begin(), given.paths.end(), is_scene) &&
        editor.supply(given.paths))
        return;
    const Path file = main_file_of(given.paths);
    const auto open = [&editor, file, others = given.paths] {
        if (!editor.attempt([&] { editor.open(file, others); }) && !is_scene(file) &&
            !is_kind(file, image_extensions()))
            editor.notice.text = "only scenes, pictures and fonts can be opened. " + editor.notice.text;
    };
    if (is_kind(file, program_extensions()))
        fail("{} is a lab program. {}", file.filename().string(), how_to_run_lab());
    if (is_awaited)
        dialogs_.awaited_use(file);
    else if (is_kind(file, font_extensions()))
        use_font(file);
    else
        dialogs_.after_asking(open);
}

void MainWindow::use_font(const Path& file) {
    Editor& editor = workspace_.editor;
    if (const Shape* shape = editor.selected_shape();
        workspace_.view == View::draw && shape != nullptr && shape->as<Text>() != nullptr)
        return editor.give_file(*editor.selection.shape, file);
    editor.read_into(make_shape(Text{}), file, [this](const Shape& text) {
        characters_view_.use_font(workspace_.editor, text);
        workspace_.view = View::characters;
    });
}

} // namespace rasterscope
