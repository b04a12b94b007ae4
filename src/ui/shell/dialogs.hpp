#pragma once

#include "editor/recovery.hpp"
#include "ui/shell/file_picker.hpp"
#include "ui/shell/workspace.hpp"

#include <functional>

namespace rasterscope {

/// The questions that the program asks, one at a time.
class Dialogs {
public:
    using Action = std::function<void()>;

    Dialogs(Workspace& workspace, Window& window) : workspace_(workspace), window_(window) {}

    /// Runs `action`, but first asks what to do with any unsaved work.
    void after_asking(Action action) { ask_about_unsaved(std::move(action), {}); }
    /// If a window ended without saving, asks what to do with its scene. The one that a reloaded page is
    /// already showing is taken back with no question.
    void offer_recovery(Recovery& recovery);

    void open();
    /// `then` runs only once the scene is saved.
    void save(Action then = {});
    void save_as(Action then = {});
    void open_lesson(const Scene& scene);
    using UsePath = std::function<void(const Path&)>;
    /// If `use` throws, the dialog stays open and says why.
    void choose_image(UsePath use);
    void choose_font(Generator generator, UsePath use);
    void insert_image();
    void export_image();
    void export_lab_screen(std::optional<std::size_t> position);
    void export_lab_animation();
    /// Of the selected shape's run, or with `side` 1 its rival's.
    void export_figure(std::size_t side);
    void export_table(std::size_t side);
    /// On the desktop it first asks for the site's address, if that is not known.
    void copy_link();
    void paste() { window_.ask_for_clipboard(); }
    /// A dialog that only shows what `contents` draws.
    void show(std::string title, Action contents);

    void close() { contents_ = nullptr; }
    /// The open one's title and any question, for a screen reader.
    std::string words() const { return is_open() ? title_ + ". " + question_ : ""; }
    bool is_open() const { return static_cast<bool>(contents_); }
    void draw(bool enter_pressed, bool escape_pressed);

    /// What is to be done with the file that the system's own chooser has been opened for. With none, it is
    /// opened as a dropped one is.
    UsePath awaited_use;

private:
    /// One of the buttons of a question.
    struct Reply {
        const char* title;
        std::string_view help;
        Action action{};
    };

    /// Enter gives the first reply, and Esc does what the last one does: nothing.
    void ask(std::string title, const std::string& question, std::array<Reply, 3> replies);
    /// `settled` are the sheets that have been asked about.
    void ask_about_unsaved(Action action, std::vector<std::uint64_t> settled);
    void start(std::string title, Action contents);
    void pick(std::string title, FilePicker picker, UsePath use,
              std::function<void(FilePicker&)> draw_options = {});
    void ask_for_site();

    Workspace& workspace_;
    Window& window_;
    std::string title_;
    std::string question_;
    Action contents_;
    bool enter_pressed_ = false;
    Coord export_scale_ = 1;
};

} // namespace rasterscope
