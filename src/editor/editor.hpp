#pragma once

#include "editor/errands.hpp"
#include "editor/sheet.hpp"

namespace rasterscope {

struct Notice {
    std::string text{};
    bool is_error = false;
};

/// Something is selected from the start, so that there is a table to look at: what the lesson names, or the
/// last line that a window clips, or else the last shape.
Selection first_selection(const Scene& scene);

/// A scene with its first selection and its first snapshot, which for a large one takes a while.
Sheet sheet_of(Scene scene);

/// The open scene, what is selected in it, and the commands that act on those.
///
/// A command that fails throws an Error and changes nothing. Run it through attempt() to show a notice
/// instead.
class Editor : public Sheet {
public:
    explicit Editor(Scene scene = {}, Path file = {});

    const Shape* selected_shape() const {
        return selection.shape ? &scene().shapes[*selection.shape] : nullptr;
    }
    /// What a fitted view shows.
    Rect view_bounds() const { return wide_view.value_or(scene().frame.bounds()); }

    /// Returns whether `action` succeeded.
    template <class Action>
    bool attempt(Action action) {
        try {
            action();
            return true;
        } catch (const Error& error) {
            notice = {error.what(), true};
        } catch (const std::bad_alloc&) {
            notice = {"there is not enough memory for this", true};
        }
        return false;
    }

    // These close every sheet, so the caller first asks about unsaved_sheets().
    void start(Scene scene, Path file = {});
    void start(Sheet sheet);
    void start_empty();
    /// An errand. `others` may be pictures and fonts that it lacks. What is edited in the meantime is set
    /// aside.
    void open(const Path& file, std::vector<Path> others = {});

    // These set the open sheet aside, and undo brings it back. So they lose nothing.
    void try_sample(Scene scene) { try_sample(sheet_of(std::move(scene))); }
    void try_sample(Sheet sheet);
    void pose(Question question) { pose(std::make_shared<const Posed>(std::move(question))); }
    void pose(std::shared_ptr<const Posed> problem);

    /// An errand. It uses those of `files` that the scene names and lacks, and returns whether there are any.
    bool supply(const std::vector<Path>& files);
    /// An errand, which reads a picture or a font into `shape` and then calls `use`. It says if the file is
    /// doubtful.
    void read_into(const Shape& shape, const Path& file, std::function<void(const Shape&)> use);
    /// The same for one of the scene's shapes.
    void give_file(std::size_t index, const Path& file);
    /// An errand. `then` is called once the scene is saved, unless it has been edited in the meantime.
    void save(const Path& file, std::function<void()> then = {});
    /// An errand, which saves what `make` returns.
    void export_file(const Path& file, std::function<std::string()> make);
    /// The same for the frame buffer, or one plane of it.
    void export_image(const Path& file, std::optional<int> plane, Coord scale);
    void start_errand(std::string_view what, Errands::Work work) {
        errands.start(*this, what, std::move(work));
    }
    /// The open one first.
    std::vector<const Sheet*> unsaved_sheets() const;
    /// Brings back a sheet that was set aside.
    void turn_to(std::uint64_t sheet);

    // These leave the undo step open, so that a drag can go on from them.
    void add(Shape shape);
    void add(const ClipWindow& window);
    /// At the buffer's corner, and made smaller if it would not fit.
    void add_picture(Shape picture);
    void replace(std::size_t index, Shape shape);
    void replace(std::size_t index, const ClipWindow& window);

    /// Closes the undo step. A problem's buffer follows a shape that has been moved out of it.
    void commit();
    /// Makes the buffer hold everything, or if none can, what is selected.
    void fit_buffer();

    /// Gives the selected window a viewport, or takes it away. The window is a rectangle.
    void toggle_viewport();
    /// Adds a recipe's example, in the middle of the buffer.
    void insert(const Recipe& recipe);
    void duplicate();
    void remove();
    void nudge(Point by);
    /// Moves the selected shape later (+1) or earlier (−1) in the drawing order.
    void reorder(int direction);
    bool can_reorder(int direction) const;

    bool can_undo() const { return document.can_undo() || !earlier_.empty(); }
    bool can_redo() const { return document.can_redo() || !later_.empty(); }
    void undo();
    void redo();
    void cancel();

    Notice notice;
    std::uint64_t scenes_started = 0;
    mutable Pace pace;
    Errands errands;

private:
    void show(Sheet sheet);
    Sheet* sheet_with(std::uint64_t sheet);
    void set_aside();
    void turn(std::deque<Sheet>& from, std::deque<Sheet>& to);
    void frame_problem();
    void drop_stale_selection();

    std::deque<Sheet> earlier_;
    std::deque<Sheet> later_;
    bool has_moved_ = false; ///< a shape or a window, in this undo step
};

} // namespace rasterscope
