#include "platform/window.hpp"

#include "input/clock.hpp"
#include "platform/web/page.hpp"
#include "platform/web/page_input.hpp"

#include <array>
#include <utility>

namespace rasterscope {
namespace {

Window::Frame make_frame;
bool frame_is_seen = true;

/// Makes frames for as long as `goes_on` says. Returns the seconds until the next is due, or −1 for never.
template <class Condition>
double make_frames(Condition goes_on) {
    std::string reason;
    try {
        for (;;) {
            const std::vector<Event> events = page_input().events.take_frame();
            const bool is_last = !goes_on();
            if (const std::optional<double> pause = make_frame(events); is_last)
                return page_input().events.empty() ? pause.value_or(-1) : 0;
        }
    } catch (const std::bad_alloc&) {
        reason = "there is not enough memory for this";
    } catch (const std::exception& error) {
        reason = error.what();
    }
    page_give_up(reason.c_str());
    return -1;
}

} // namespace

/// The frame that the browser is about to show, after as many unseen ones as the input needs.
extern "C" double program_draw() {
    const double deadline = seconds_now() + 0.02;
    return make_frames([&] {
        frame_is_seen = page_input().events.empty() || seconds_now() > deadline;
        return !frame_is_seen;
    });
}

/// Acts on all the input at once. A browser opens a chooser, writes the clipboard or brings up a phone's
/// keyboard only while it is handling the user's own click or key.
extern "C" void program_catch_up() {
    frame_is_seen = false;
    int after_input = 4; // It takes Dear ImGui this many to move the keyboard to a field.
    make_frames([&] { return !page_input().events.empty() || after_input-- > 0; });
}

struct Window::Native {
    WindowState state;
};

Window::Window(std::optional<Point> /*size*/, bool /*visible*/, double /*text_scale*/)
    : native_(std::make_unique<Native>()) {
    page_make_context();
}

Window::~Window() = default;

void Window::run(Frame frame) {
    make_frame = std::move(frame);
}

void Window::close() {}

bool Window::is_seen() const {
    return frame_is_seen;
}

Point Window::size() const {
    return page_input().size;
}

double Window::content_scale() const {
    return page_input().scale;
}

bool Window::is_touched() const {
    return page_input().is_touched;
}

unsigned Window::context() {
    return page_input().context;
}

void Window::set_state(const WindowState& state) {
    // In the order of Cursor.
    constexpr std::array cursors{"default", "text", "crosshair", "pointer", "ew-resize", "ns-resize"};
    const WindowState before = std::exchange(native_->state, state);
    if (state.title != before.title)
        page_set_title(state.title.c_str());
    if (state.cursor != before.cursor)
        page_set_cursor(cursors[static_cast<std::size_t>(state.cursor)]);
    if (state.narration != before.narration || state.alert != before.alert)
        page_narrate(state.narration.c_str(), state.alert.c_str());
    if (const auto& entry = state.entry; entry && entry != before.entry)
        page_begin_entry(entry->corner.x, entry->corner.y, entry->size.x, entry->size.y, entry->has_lines,
                         entry->before_cursor.c_str());
    else if (!entry && before.entry)
        page_end_entry();
}

void Window::set_address(const std::string& fragment, std::uint64_t sheet, bool new_entry) {
    page_set_address(fragment.c_str(), static_cast<double>(sheet), new_entry);
}

std::string Window::clipboard() const {
    return {};
}

void Window::ask_for_clipboard() {
    page_ask_for_clipboard();
}

void Window::set_clipboard(const char* text) {
    page_copy(text);
}

bool Window::ask_for_files(const Names& extensions) {
    page_ask_for_files(join(extensions, ",").c_str());
    return true;
}

} // namespace rasterscope
