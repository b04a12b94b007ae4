#pragma once

#include "input/names.hpp"
#include "platform/input.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace rasterscope {

enum class Cursor : std::uint8_t { arrow, text, cross, hand, across, up_and_down };

/// The text field that has the keyboard. A phone's keyboard and an input method work from this.
struct TextEntry {
    Vec2 corner;
    Vec2 size;
    bool has_lines;
    std::string before_cursor; ///< on its line

    bool operator==(const TextEntry&) const = default;
};

/// What the window tells the system, beside its pixels.
struct WindowState {
    std::string title{};
    Cursor cursor = Cursor::arrow;
    std::optional<TextEntry> entry{};
    std::string narration{};         ///< for a screen reader
    std::string alert{};             ///< the same for an error
    bool keys_come_together = false; ///< as in EventQueue
};

/// The program's window or page, with its context of OpenGL 3.3 or WebGL 2. There is one at a time.
class Window {
public:
    /// Makes one frame of these events. Returns the most seconds that may pass before the next, or nothing to
    /// sleep until there is input.
    using Frame = std::function<std::optional<double>(std::span<const Event>)>;

    /// With no size, it takes one that suits the screen and the scale of the text. Throws, with the cause, if
    /// there is no display or no OpenGL 3.3.
    explicit Window(std::optional<Point> size = {}, bool visible = true, double text_scale = 0);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    /// Calls `frame` until close(). A browser has a loop of its own, so there this returns at once, and
    /// `frame` has to own all that it uses.
    void run(Frame frame);
    void close();
    /// False while frames only catch up with the input, and need not be drawn.
    bool is_seen() const;

    /// In pixels.
    Point size() const;
    double content_scale() const;
    /// Whether it is mainly worked with a finger.
    bool is_touched() const;
    /// Counts the graphics contexts. When a browser has taken one away, the next has none of its objects.
    static unsigned context();

    void set_state(const WindowState& state);
    /// Sets what follows the # in the page's address. Back returns to a `new_entry`'s forerunner, with an
    /// AddressChanged that has that one's `sheet`.
    void set_address(const std::string& fragment, std::uint64_t sheet, bool new_entry);

    /// A page cannot read the clipboard at will, so there it is empty, and all pasting comes as Pasted.
    std::string clipboard() const;
    /// The answer is a Pasted.
    void ask_for_clipboard();
    void set_clipboard(const char* text);

    /// Opens the system's own chooser, and returns false if there is none. The answer is a FilesGiven.
    bool ask_for_files(const Names& extensions);

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

} // namespace rasterscope
