#include "platform/window.hpp"

#include "input/clock.hpp"
#include "input/error.hpp"
#include "platform/desktop/glfw_input.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>

#include <array>
#include <cstdlib>
#include <utility>

namespace rasterscope {
namespace {

std::string last_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason was given";
}

/// 1440 x 860 at the display's scale, or as much of that as the screen has room for.
Point default_size(double least_scale) {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr)
        return {1280, 720};
    int width = 0;
    int height = 0;
    float scale = 1;
    glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &width, &height);
    glfwGetMonitorContentScale(monitor, &scale, nullptr);
    const Point wanted = pixel_at(Vec2(1440, 860) * std::max({static_cast<double>(scale), least_scale, 1.0}));
    return width > 0 && height > 0
               ? Point{std::min<Coord>(wanted.x, width), std::min<Coord>(wanted.y, height)}
               : wanted;
}

} // namespace

/// Ending it destroys the window and the cursors.
struct GlfwLibrary {
    GlfwLibrary() {
        // Otherwise GLFW 3.4 tries Wayland first, whose library then complains on standard error.
        if (std::getenv("WAYLAND_DISPLAY") == nullptr)
            setenv("XDG_SESSION_TYPE", "x11", 0);
        if (glfwInit() == GLFW_FALSE)
            fail("cannot open a window, since there is no display ({}). trace, render and list need none",
                 last_error());
    }
    GlfwLibrary(const GlfwLibrary&) = delete;
    GlfwLibrary& operator=(const GlfwLibrary&) = delete;
    ~GlfwLibrary() { glfwTerminate(); }
};

struct Window::Native {
    /// Sleeps until there is input, or for `most_seconds`, and returns one frame's events.
    std::vector<Event> wait(std::optional<double> most_seconds) {
        const double deadline = seconds_now() + most_seconds.value_or(1e9);
        glfwPollEvents();
        for (double left = deadline - seconds_now(); events.empty() && left > 0;
             left = deadline - seconds_now())
            glfwWaitEventsTimeout(std::min(left, 3600.0));
        return events.take_frame();
    }

    GlfwLibrary library;
    GLFWwindow* handle = nullptr;
    std::array<GLFWcursor*, 6> cursors{};
    EventQueue events;
    WindowState state;
    bool is_closed = false;
};

Window::Window(std::optional<Point> size, bool visible, double text_scale)
    : native_(std::make_unique<Native>()) {
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "rasterscope"); // as in the desktop entry
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
    const Point extent = size.value_or(default_size(text_scale));
    GLFWwindow* handle = native_->handle = glfwCreateWindow(
        static_cast<int>(extent.x), static_cast<int>(extent.y), "rasterscope", nullptr, nullptr);
    if (handle != nullptr)
        glfwMakeContextCurrent(handle);
    if (handle == nullptr || gladLoadGL(glfwGetProcAddress) < GLAD_MAKE_VERSION(3, 3))
        fail("this display has no OpenGL 3.3 ({}). LIBGL_ALWAYS_SOFTWARE=1 selects Mesa's software renderer, "
             "which has",
             last_error());
    glfwSwapInterval(1);
    glfwSetWindowSizeLimits(handle, 800, 500, GLFW_DONT_CARE, GLFW_DONT_CARE);

    const std::array shapes{GLFW_ARROW_CURSOR, GLFW_IBEAM_CURSOR,   GLFW_CROSSHAIR_CURSOR,
                            GLFW_HAND_CURSOR,  GLFW_HRESIZE_CURSOR, GLFW_VRESIZE_CURSOR};
    std::transform(shapes.begin(), shapes.end(), native_->cursors.begin(), glfwCreateStandardCursor);
    listen_to(handle, native_->events);
}

Window::~Window() = default;

void Window::run(Frame frame) { // NOLINT(performance-unnecessary-value-param): a page keeps it
    for (std::optional<double> pause = 0; !native_->is_closed; glfwSwapBuffers(native_->handle))
        pause = frame(native_->wait(pause));
}

void Window::close() {
    native_->is_closed = true;
}

bool Window::is_seen() const {
    return true;
}

Point Window::size() const {
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(native_->handle, &width, &height);
    return {width, height};
}

double Window::content_scale() const {
    float scale = 1;
    glfwGetWindowContentScale(native_->handle, &scale, nullptr);
    return scale;
}

bool Window::is_touched() const {
    return false;
}

unsigned Window::context() {
    return 1;
}

void Window::set_state(const WindowState& state) {
    const WindowState before = std::exchange(native_->state, state);
    native_->events.keys_come_together = state.keys_come_together;
    if (state.title != before.title)
        glfwSetWindowTitle(native_->handle, state.title.c_str());
    if (state.cursor != before.cursor)
        glfwSetCursor(native_->handle, native_->cursors[static_cast<std::size_t>(state.cursor)]);
}

void Window::set_address(const std::string& /*fragment*/, std::uint64_t /*sheet*/, bool /*new_entry*/) {}

std::string Window::clipboard() const {
    const char* text = glfwGetClipboardString(native_->handle);
    return text != nullptr ? text : "";
}

void Window::ask_for_clipboard() {
    native_->events.push(Pasted{clipboard()});
}

void Window::set_clipboard(const char* text) {
    glfwSetClipboardString(native_->handle, text);
}

bool Window::ask_for_files(const Names& /*extensions*/) {
    return false;
}

} // namespace rasterscope
