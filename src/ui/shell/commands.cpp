#include "ui/shell/commands.hpp"

#include "catalog/recipe.hpp"
#include "io/scenes/lessons.hpp"
#include "platform/host.hpp"
#include "ui/lab/lab_view.hpp"
#include "ui/shell/help.hpp"
#include "ui/shell/zoom.hpp"

namespace rasterscope {
namespace {

using Commands = std::vector<Command>;

Shortcut control(char letter) {
    return {static_cast<Key>(letter), {.control = true}};
}

Shortcut control_shift(char letter) {
    return {static_cast<Key>(letter), {.control = true, .shift = true}};
}

Commands file_commands(Workspace& workspace, Dialogs& dialogs, const std::function<void()>& quit) {
    Editor& editor = workspace.editor;
    Commands commands{
        {"File", "New", control('n'), "Start an empty scene",
         [&] { dialogs.after_asking([&] { editor.start_empty(); }); }},
        {"File", "New problem", control('r'),
         "Pose a fresh problem for the selected algorithm, small enough to work by hand",
         [&] { workspace.wants_new_problem = true; }},
        {"File", "Open…", control('o'), "Open a scene or an image. Dropping one on the window works too.",
         [&] { dialogs.open(); }},
        {"File", "Save", control('s'), "Save the scene as JSON", [&] { dialogs.save(); }},
        {"File", "Save as…", control_shift('s'), "Save the scene under another name",
         [&] { dialogs.save_as(); }},
        {"File", ""},
        {"File", "Insert image…", control('i'), "Add a PNG, JPEG, PBM, PGM or PPM picture to the scene",
         [&] { dialogs.insert_image(); }},
        {"File", "Export PNG…", control('e'), "Save the frame buffer, or the plane that is shown",
         [&] { dialogs.export_image(); }},
        {"File", "Copy link", control('k'), "A link that opens this in a browser, at its view and step",
         [&] { dialogs.copy_link(); }},
    };
    if (!in_browser())
        commands.insert(commands.end(),
                        {{"File", ""}, {"File", "Quit", control('q'), "Close the window", [&dialogs, quit] {
                                            dialogs.after_asking(quit);
                                        }}});
    return commands;
}

Commands edit_commands(Workspace& workspace, Dialogs& dialogs) {
    Editor& editor = workspace.editor;
    const bool any =
        editor.selection.any_focused() && (workspace.view == View::draw || workspace.view == View::depths);
    Commands commands{
        {"Edit", "Undo", control('z'),
         "Take back the last change, or go back to the scene from before a problem or a lesson",
         [&] { editor.undo(); }, editor.can_undo()},
        {"Edit", "Redo", control_shift('z'), "Make it again", [&] { editor.redo(); }, editor.can_redo()},
        {"", "Redo", control('y'), "", [&] { editor.redo(); }},
        {"Edit", ""},
        {"Edit", "Type a problem", control('l'), "Put the keyboard in the problem bar",
         [&] { workspace.bar_wants_keys = true; }},
        {"Edit", "Paste", control('v'),
         "Put the clipboard's text in the Check box if that is open, and otherwise in the problem bar",
         [&] { dialogs.paste(); }},
        {"Edit", ""},
        {"Edit", "Duplicate", control('d'), "Copy what is selected", [&] { editor.duplicate(); }, any},
        {"Edit", "Delete", {Key::del}, "Remove what is selected", [&] { editor.remove(); }, any},
        {"", "Delete", {Key::backspace}, "", [&] { editor.remove(); }, any},
        {"Edit",
         "Draw earlier",
         {Key::page_up},
         "Move the shape under the one before it",
         [&] { editor.reorder(-1); },
         any && editor.can_reorder(-1)},
        {"Edit",
         "Draw later",
         {Key::page_down},
         "Move the shape over the one after it",
         [&] { editor.reorder(1); },
         any && editor.can_reorder(1)},
        {"Edit",
         "Transform",
         {Key{'r'}},
         "Scale, rotate and translate the selected shape, by handles or numbers",
         [&] {
             Selection& selection = editor.selection;
             selection.subject =
                 selection.subject == Subject::transform ? Subject::drawing : Subject::transform;
             selection.focus = Focus::shape;
         },
         editor.selection.shape && editor.selected_shape()->as<Construction>() == nullptr &&
             workspace.view == View::draw,
         editor.selection.subject_in(editor.scene()) == Subject::transform},
        {"Edit", ""},
        {"Edit",
         "Frame buffer",
         {},
         "Show the buffer's size, origin, y axis and background in the inspector",
         [&] {
             editor.selection.deselect();
             workspace.view = View::draw;
             workspace.folded = false;
         }},
        {"Edit",
         "Fit the buffer",
         {},
         "Move and resize the frame buffer to hold every shape and window",
         [&] {
             editor.fit_buffer();
             workspace.camera = {};
         },
         !editor.scene().shapes.empty()},
    };
    for (const ListedRecipe& listed : all_recipes()) {
        if (&listed != all_recipes().data() && (&listed)[-1].topic != listed.topic)
            commands.push_back({.menu = "Edit", .title = "", .submenu = "Insert"});
        commands.push_back({"Edit",
                            std::string(listed.recipe.title),
                            {},
                            listed.recipe.summary,
                            [&] {
                                editor.insert(listed.recipe);
                                workspace.view = View::draw;
                            },
                            true,
                            false,
                            "Insert"});
    }
    const Coord up = editor.scene().frame.y_axis == YAxis::up ? 1 : -1;
    for (const auto& move : {std::pair{Key::left, Point{-1, 0}},
                             {Key::right, {1, 0}},
                             {Key::up, {0, up}},
                             {Key::down, {0, -up}}})
        commands.push_back({"",
                            "Nudge",
                            {move.first, {.shift = true}},
                            "",
                            [&editor, move] { editor.nudge(move.second); },
                            any});
    return commands;
}

Commands view_commands(Workspace& workspace) {
    const auto view = [&](View which, const char* title, char key, std::string_view help) {
        return Command{"View",
                       title,
                       control(key),
                       help,
                       [&workspace, which] { workspace.view = which; },
                       true,
                       workspace.view == which};
    };
    const auto flag = [](bool& on, const char* title, std::string_view help) {
        return Command{"View", title, {}, help, [&on] { on = !on; }, true, on};
    };
    const bool has_canvas = workspace.viewport.has_value();
    Settings& settings = workspace.settings;
    const double scale = std::round(4 * workspace.look.scale) / 4;
    const bool light = settings.theme == ThemeName::light;
    return {
        view(View::draw, "Draw", '1', "Edit the scene, and step through its algorithms"),
        view(View::depths, "Depths", '2', "Compare the scene at several bit depths"),
        view(View::characters, "Characters", '3', "Inspect and edit glyphs"),
        view(View::hardware, "Hardware", '4', "Follow the bits from the planes to the screen"),
        {"View", ""},
        {"View", "Tools", control('t'),
         "The tools, the shapes and the inspector, which fold away for a typed problem",
         [&] { workspace.folded = !workspace.is_folded(); },
         workspace.view == View::draw && !workspace.presenting, !workspace.is_folded()},
        {"View",
         "Present",
         {Key::f5},
         "Large text for a projector. Space, the arrows, Page Up and Page Down step.",
         [&] { workspace.presenting = !workspace.presenting; },
         true,
         workspace.presenting},
        {"View", ""},
        {"View",
         "Fit",
         {Key{'f'}},
         "Show the whole frame buffer",
         [&] { zoom_view(workspace, std::nullopt); },
         has_canvas},
        {"View",
         "Zoom to selection",
         {Key{'z'}},
         "Fill the canvas with the selected shape",
         [&] { zoom_to_selection(workspace); },
         has_canvas && workspace.editor.selection.shape},
        {"View", ""},
        flag(workspace.decimals, "Decimals", "Show 3.6667 in place of 11/3"),
        flag(workspace.overlays.grid, "Pixel grid", "Lines between the pixels, once they are large"),
        flag(workspace.overlays.values, "Stored values", "Each pixel's value, once it fits"),
        flag(workspace.overlays.ideal, "Ideal geometry", "The true shape over the selected one's pixels"),
        flag(workspace.overlays.differences, "Differences",
             "In a comparison, a pink corner on each pixel that differs"),
        flag(workspace.overlays.ghost, "Discarded parts", "What clipping removed, drawn dim"),
        {"View", ""},
        {"View",
         "Light theme",
         {},
         "For projectors and print",
         [&settings, light] { settings.theme = light ? ThemeName::dark : ThemeName::light; },
         true,
         light},
        {"View",
         "Larger text",
         {},
         "Scale the whole window up, as far as its size allows",
         [&settings, scale] { settings.scale = scale + 0.25; },
         sizing_for(vec(ImGui::GetIO().DisplaySize), workspace.display_scale, workspace.look.is_touched,
                    scale + 0.25)
                     .scale > workspace.look.scale &&
             scale < 4},
        {"View",
         "Smaller text",
         {},
         "Scale the whole window down",
         [&settings, scale] { settings.scale = scale - 0.25; },
         scale > 0.75},
        {"View",
         "Automatic text size",
         {},
         "Follow the display's own scale",
         [&] { settings.scale = 0; },
         true,
         settings.scale == 0},
    };
}

Commands key_commands(Workspace& workspace) {
    if (workspace.view != View::draw)
        return {};
    Stepper& stepper = workspace.stepper;
    Commands commands{
        {"", "Play or pause", {Key::space}, "", [&] { stepper.toggle_playing(); }},
        {"", "Step forward", {Key::right}, "", [&] { stepper.forward(); }},
        {"", "Step back", {Key::left}, "", [&] { stepper.back(); }},
        {"", "First step", {Key::home}, "", [&] { stepper.go_to(0); }},
        {"", "Last step", {Key::end}, "", [&] { stepper.go_to(stepper.size()); }},
    };
    for (const ToolInfo& info : all_tools())
        commands.push_back({"", std::string(info.title), {static_cast<Key>(info.key)}, "", [&] {
                                workspace.gestures.set_tool(info.tool);
                            }});
    return commands;
}

/// A presenter's remote sends these keys. They come first, and so take the place of the keys' other uses.
Commands presenting_commands(Workspace& workspace) {
    Commands commands;
    if (!workspace.presenting)
        return commands;
    Stepper& stepper = workspace.stepper;
    const bool steps = workspace.view == View::draw;
    for (const Key key : {Key::space, Key::down, Key::page_down})
        commands.push_back({"", "Step forward", {key}, "", [&stepper, steps] {
                                if (steps)
                                    stepper.forward();
                            }});
    for (const Key key : {Key::up, Key::page_up, Key::backspace})
        commands.push_back({"", "Step back", {key}, "", [&stepper, steps] {
                                if (steps)
                                    stepper.back();
                            }});
    return commands;
}

Commands lesson_commands(const Editor& editor, Dialogs& dialogs) {
    Commands commands;
    for (const LessonEntry& entry : all_lessons()) {
        const Lesson& lesson = *entry.scene.lesson;
        const bool is_open = editor.scene().lesson && editor.scene().lesson->title == lesson.title;
        commands.push_back({"Lessons",
                            lesson.title,
                            {},
                            lesson.text,
                            [&] { dialogs.open_lesson(entry.scene); },
                            true,
                            is_open,
                            entry.topic});
    }
    return commands;
}

/// A recording cannot be edited, so of the other commands only those for looking are left.
void narrow_to_lab(Commands& commands, Workspace& workspace, Dialogs& dialogs) {
    const Names kept{"Quit",         "Fit",         "Pixel grid",   "Stored values",       "Differences",
                     "Light theme",  "Larger text", "Smaller text", "Automatic text size", "Play or pause",
                     "Step forward", "Step back",   "First step",   "Last step",           "Mouse and keys",
                     "About"};
    std::erase_if(commands, [&](const Command& command) {
        return std::find(kept.begin(), kept.end(), command.title) == kept.end();
    });
    const Commands running{{"File", "Stop the program", control('c'), "End it, and go to its recording",
                            [&] { follow_recording(workspace); }}};
    const Commands recorded{{"File", "Export PNG…", control('e'), "Save the screen as it is at this call",
                             [&] { dialogs.export_lab_screen(workspace.stepper.position()); }},
                            {"File", "Export GIF…", {}, "Save its frames as an animation", [&] {
                                 dialogs.export_lab_animation();
                             }}};
    const Commands& own = workspace.live ? running : recorded;
    commands.insert(commands.begin(), own.begin(), own.end());
}

Commands help_commands(const Workspace& workspace, Dialogs& dialogs) {
    return {
        {"Help",
         "Mouse and keys",
         {Key::f1},
         "Every gesture and shortcut",
         [&] {
             dialogs.show("Mouse and keys", [&] { draw_key_help(workspace.look, workspace.lab != nullptr); });
         }},
        {"Help",
         "Lab programs",
         {},
         "How to run a graphics.h program",
         [&] { dialogs.show("Lab programs", [&] { draw_lab_help(workspace.look); }); }},
        {"Help",
         "About",
         {},
         "The version",
         [&] { dialogs.show("About", [&] { draw_about(workspace.look); }); }},
    };
}

} // namespace

std::string Shortcut::text() const {
    const auto name = [&]() -> std::string {
        switch (key) {
        case Key::none:
            return "";
        case Key::del:
            return "Del";
        case Key::page_up:
            return "Page Up";
        case Key::page_down:
            return "Page Down";
        case Key::f1:
            return "F1";
        case Key::f5:
            return "F5";
        default:
            return {static_cast<char>(std::toupper(static_cast<int>(key)))};
        }
    };
    return with_local_keys(
        fmt::format("{}{}{}", modifiers.control ? "Ctrl+" : "", modifiers.shift ? "Shift+" : "", name()));
}

std::vector<Command> list_commands(Workspace& workspace, Dialogs& dialogs,
                                   const std::function<void()>& quit) {
    Commands all;
    for (const Commands& part :
         {presenting_commands(workspace), file_commands(workspace, dialogs, quit),
          edit_commands(workspace, dialogs), view_commands(workspace), key_commands(workspace),
          lesson_commands(workspace.editor, dialogs), help_commands(workspace, dialogs)})
        all.insert(all.end(), part.begin(), part.end());
    if (workspace.lab)
        narrow_to_lab(all, workspace, dialogs);
    return all;
}

} // namespace rasterscope
