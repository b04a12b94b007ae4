#include "scene/viewing.hpp"

#include "clip/liang_barsky.hpp"
#include "clip/sutherland_hodgman.hpp"
#include "input/error.hpp"
#include "scene/extent.hpp"
#include "scene/placement.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

bool has_area(const Box& box) {
    return box.x_min < box.x_max && box.y_min < box.y_max;
}

/// In fractions if there are decimals, since rounding would decide whether a line touches a corner.
std::optional<Segment> part_within(const Segment& side, const Box& window) {
    const auto rounded = [](const auto& part) {
        return part ? std::optional(Segment{to_vec2(part->from), to_vec2(part->to)}) : std::nullopt;
    };
    return is_whole(window) && is_whole(side.from) && is_whole(side.to)
               ? rounded(liang_barsky(SegmentOf<double>{{side.from.x, side.from.y}, {side.to.x, side.to.y}},
                                      window))
               : rounded(liang_barsky(ExactSegment{exact(side.from), exact(side.to)}, exact(window)));
}

/// Adds the shape that `make` returns, unless it is past a limit.
template <class Make>
bool try_adding(std::vector<Shape>& images, Make make) {
    try {
        Shape image = make();
        check_drawable(image);
        images.push_back(std::move(image));
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

std::vector<Segment> sides_of(const Shape& shape, YAxis y_axis) {
    if (const auto* wireframe = shape.as<Wireframe>())
        return projected_edges(*wireframe);
    const Matrix matrix = matrix_of(shape, y_axis);
    const Skeleton skeleton = skeleton_of(shape, y_axis);
    std::vector<Segment> sides;
    for (const auto& [from, to] : skeleton.edges)
        sides.push_back({mapped(skeleton.points[from], matrix), mapped(skeleton.points[to], matrix)});
    if (sides.empty())
        sides.push_back({mapped(skeleton.points.front(), matrix), mapped(skeleton.points.front(), matrix)});
    return sides;
}

bool maps_anything(const ClipWindow& window) {
    return window.mapping && has_area(std::get<Box>(window.shape)) && has_area(window.mapping->viewport);
}

std::vector<Shape> images_in_viewport(const Shape& shape, const ClipWindow& window, YAxis y_axis) {
    const Box& source = std::get<Box>(window.shape);
    const Matrix view = viewport_matrix(source, window.mapping->images());
    const bool after = window.mapping->clipping == ClipStage::after;
    std::vector<Shape> images;

    // What would be past the limits once mapped is clipped first, whichever was asked for.
    if (is_made_of_lines(shape)) {
        const auto line = [&](Vec2 from, Vec2 to, bool clipped) {
            const Line image{pixel_at(checked_position(mapped(from, view))),
                             pixel_at(checked_position(mapped(to, view)))};
            return Shape{.geometry = image,
                         .algorithm = shape.algorithm,
                         .options = shape.options,
                         .color = shape.color,
                         .clipped = clipped};
        };
        for (const Segment& side : sides_of(shape, y_axis))
            if (!after || !try_adding(images, [&] { return line(side.from, side.to, true); }))
                if (const std::optional<Segment> part = part_within(side, source))
                    try_adding(images, [&] { return line(part->from, part->to, false); });
        return images;
    }

    // A fill spreads within the viewport only, so its seed must be there.
    const Placed placed(shape, y_axis);
    if (const Seed* seed = placed->as<Seed>(); seed != nullptr && !contains(source, to_vec2(seed->at)))
        return {};
    const auto whole = [&] { return mapped(shape, view * matrix_of(shape, y_axis)); };
    if (!try_adding(images, whole) && shape.as<Polygon>() != nullptr)
        try_adding(images, [&] {
            Shape cut = *placed;
            const std::vector<Ring> rings =
                sutherland_hodgman(*placed->as<Polygon>(), Region(source), Keep::inside);
            cut.geometry = rings.empty() ? Polygon() : to_polygon(rings.front());
            check_vertex_count(cut.as<Polygon>()->points.size(), 3);
            return mapped(cut, view);
        });
    return images;
}

ClipWindow viewport_as_window(ClipWindow window) {
    window.shape = window.mapping->viewport;
    window.options.keep = Keep::inside;
    window.mapping.reset();
    return window;
}

Box viewport_beside(const Box& window, const Rect& buffer) {
    const Box all = to_box(buffer);
    const std::array rooms{Box{std::max(window.x_max, all.x_min), all.y_min, all.x_max, all.y_max},
                           Box{all.x_min, all.y_min, std::min(window.x_min, all.x_max), all.y_max},
                           Box{all.x_min, std::max(window.y_max, all.y_min), all.x_max, all.y_max},
                           Box{all.x_min, all.y_min, all.x_max, std::min(window.y_min, all.y_max)}};
    const Vec2 size = glm::max(Vec2(window.x_max - window.x_min, window.y_max - window.y_min), 1.0);
    const auto scale_in = [&](const Box& room) {
        return 0.8 * std::min((room.x_max - room.x_min) / size.x, (room.y_max - room.y_min) / size.y);
    };
    Box room = *std::max_element(rooms.begin(), rooms.end(),
                                 [&](const Box& a, const Box& b) { return scale_in(a) < scale_in(b); });
    if (scale_in(room) * std::max(size.x, size.y) < 4)
        room = {(all.x_min + all.x_max) / 2, (all.y_min + all.y_max) / 2, all.x_max, all.y_max};
    const Vec2 extent = glm::max(glm::round(size * scale_in(room)), 1.0);
    const Vec2 corner = glm::round((Vec2(room.x_min + room.x_max, room.y_min + room.y_max) - extent) / 2.0);
    return box_between(checked_position(corner), checked_position(corner + extent));
}

} // namespace rasterscope
