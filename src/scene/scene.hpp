#pragma once

#include "catalog/catalog.hpp"

#include "framebuffer/lookup.hpp"
#include "scene/view.hpp"
#include <optional>
#include <vector>

namespace rasterscope {

struct Shape {
    Geometry geometry{};
    const Algorithm* algorithm = nullptr;
    Options options{};
    Color color = white;
    std::optional<Color> outline{}; ///< polygons only
    std::optional<Vec2> probe{};    ///< polygons only: the point for the inside tests
    bool clipped = true;            ///< false lets it ignore the clip windows
    Transform transform{};          ///< a wireframe has its own

    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&geometry);
    }
    bool operator==(const Shape&) const = default;
};

/// A second place at which what is in a window is shown.
struct ViewMapping {
    Box viewport{};
    ClipStage clipping = ClipStage::before;
    bool mirrors_x = false; ///< the window's least x goes to the viewport's greatest
    bool mirrors_y = false;

    /// The viewport with its corners in the order of those of the window that go to them.
    Box images() const {
        return {mirrors_x ? viewport.x_max : viewport.x_min, mirrors_y ? viewport.y_max : viewport.y_min,
                mirrors_x ? viewport.x_min : viewport.x_max, mirrors_y ? viewport.y_min : viewport.y_max};
    }
    static ViewMapping onto(const Box& images, ClipStage stage) {
        return {in_order(images), stage, images.x_min > images.x_max, images.y_min > images.y_max};
    }

    bool operator==(const ViewMapping&) const = default;
};

struct ClipWindow {
    WindowShape shape{};
    const Algorithm* line_clipper = &algorithm_named("cohen-sutherland");
    Options options{}; ///< the line clipper's; `keep` holds for every shape
    const Algorithm* polygon_clipper = &algorithm_named("sutherland-hodgman");
    TextMethod text_method = TextMethod::pixel;
    std::optional<ViewMapping> mapping{}; ///< rectangles only

    bool operator==(const ClipWindow&) const = default;
};

/// The frame buffer that a scene is drawn into.
struct Frame {
    Coord width = 160;
    Coord height = 120;
    Depth depth = rgb24;
    Point origin{}; ///< the pixel with the least x and y
    YAxis y_axis = YAxis::up;
    Color background = black;
    Dither dither = Dither::none; ///< of fills, gradients and images
    std::vector<Color> palette{}; ///< of the indexed depths; if empty, one is fitted to the scene
    Stored protected_planes = 0;  ///< a bit for each plane of `depth` that shapes cannot write

    Rect bounds() const { return rect_between(origin, origin + Point{width - 1, height - 1}); }
    /// What hardware would need at this many planes.
    Coord memory_bytes(int planes) const { return ceil_div<Coord>(width * height * planes, 8); }
    bool operator==(const Frame&) const = default;
};

/// What about a shape is stepped through.
enum class Subject : std::uint8_t {
    drawing,
    clipping,
    even_odd,
    winding,
    classification,
    transform,
    viewport
};

/// In the order of Subject.
inline Names subject_names() {
    return {"drawing", "clipping", "even-odd", "winding", "classification", "transform", "viewport"};
}

inline bool uses_window(Subject subject) {
    return subject == Subject::clipping || subject == Subject::viewport;
}

/// A second way to draw or to clip a shape, to set beside its own.
struct Rival {
    const Algorithm* algorithm = nullptr;
    Options options{};

    bool operator==(const Rival&) const = default;
};

/// Words to show with a scene, and what the window starts on.
struct Lesson {
    std::string title{};
    std::string text{};
    std::optional<std::size_t> shape{};
    Subject subject = Subject::drawing;
    std::optional<Rival> versus{};
    View view = View::draw;
    HardwarePage page = HardwarePage::signal;

    bool operator==(const Lesson&) const = default;
};

/// All that a scene file holds.
struct Scene {
    Frame frame{};
    std::vector<Depth> compare{mono, gray(2), gray(4), rgb24};
    std::vector<ClipWindow> windows{};
    std::vector<Shape> shapes{}; ///< drawn in this order
    Fonts fonts{};
    std::optional<Lesson> lesson{};
    std::optional<Lookup> lookup{};

    bool operator==(const Scene&) const = default;
};

} // namespace rasterscope
