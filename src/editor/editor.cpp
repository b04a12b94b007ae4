#include "editor/editor.hpp"

#include "editor/handles.hpp"
#include "input/limits.hpp"
#include "scene/shape_types.hpp"

#include "catalog/recipe.hpp"
#include "io/scenes/lessons.hpp"
#include "problem/framing.hpp"
#include "scene/viewing.hpp"

namespace rasterscope {

void Editor::add(Shape shape) {
    if (scene().shapes.size() >= limits::shapes)
        fail("the scene is at the limit of {} shapes", with_commas(limits::shapes));
    check_drawable(shape);
    document.splice(scene().shapes.size(), 0, {std::move(shape)});
    is_sample = false;
    selection.select(Focus::shape, scene().shapes.size() - 1);
}

void Editor::add(const ClipWindow& window) {
    if (scene().windows.size() >= limits::windows)
        fail("the scene is at the limit of {} clip windows", with_commas(limits::windows));
    document.edit().windows.push_back(window);
    is_sample = false;
    selection.select(Focus::window, scene().windows.size() - 1);
}

void Editor::add_picture(Shape picture) {
    const Frame& frame = scene().frame;
    auto& image = std::get<Image>(picture.geometry);
    image.at = frame.origin;
    const Vec2 room = to_vec2(Point{frame.width, frame.height}) /
                      to_vec2(Point{image.area().columns.size(), image.area().rows.size()});
    if (const double scale = std::floor(1e4 * std::min(room.x, room.y)) / 1e4; scale < 1) {
        picture.transform.scale = Vec2(scale);
        picture.transform.pivot = to_vec2(frame.origin) - 0.5;
        notice = {fmt::format("The picture is scaled by {} to fit. Edit > Transform changes that.", scale)};
    }
    add(std::move(picture));
}

void Editor::replace(std::size_t index, Shape shape) {
    check_drawable(shape);
    if (shape == scene().shapes[index])
        return;
    document.edit_shape(index) = std::move(shape);
    has_moved_ = true;
}

void Editor::replace(std::size_t index, const ClipWindow& window) {
    if (window == scene().windows[index])
        return;
    document.edit().windows[index] = window;
    has_moved_ = true;
}

void Editor::commit() {
    if (std::exchange(has_moved_, false) && document.is_editing() && posed && !scene().shapes.empty())
        frame_problem();
    document.commit();
}

void Editor::frame_problem() {
    const Scene& now = scene();
    close_view.reset();
    if (posed->staging().frame_matters) {
        if (now.shapes.size() == 2 && now.shapes.front() != posed->staging().scene.shapes.front())
            document.edit().frame =
                fitted_to(now.frame, grown(reach_of(now.shapes.front(), now.frame.y_axis), 1), {});
    } else if (!view_bounds().holds(scene_reach(now))) {
        document.edit().frame = problem_frame(now);
        wide_view = wide_view_of(now);
    }
}

void Editor::fit_buffer() {
    const Frame& frame = scene().frame;
    Rect wanted = hull(frame.bounds(), grown(scene_reach(scene()), 2));
    // A buffer that is mostly empty would show nothing well.
    if (const Rect tight = grown(scene_reach(scene()), 2);
        wanted.area() / 4 > tight.area() || !fits_a_buffer(wanted))
        wanted = tight;
    if (!fits_a_buffer(wanted) && selected_shape() != nullptr)
        wanted = grown(reach_of(*selected_shape(), frame.y_axis), 2);
    if (!fits_a_buffer(wanted))
        fail("that would take a buffer of {0} x {1}, past the limit of {2} x {2}",
             with_commas(wanted.columns.size()), with_commas(wanted.rows.size()), limits::buffer_side);
    document.edit().frame = fitted_to(frame, wanted, {});
    commit();
}

void Editor::toggle_viewport() {
    ClipWindow window = scene().windows[*selection.window];
    if (window.mapping)
        window.mapping.reset();
    else
        window.mapping = {viewport_beside(std::get<Box>(window.shape), scene().frame.bounds())};
    replace(*selection.window, window);
    selection.subject = window.mapping ? Subject::viewport : Subject::clipping;
    commit();
}

void Editor::insert(const Recipe& recipe) {
    // A lesson's is of a size to be seen.
    Shape shape = make_shape(example_of(recipe));
    for (const LessonEntry& lesson : all_lessons())
        if (const std::vector<Shape>& shapes = lesson.scene.shapes;
            lesson.id == recipe.id && shapes.back().algorithm->recipe == &recipe)
            shape = shapes.back();
    const Frame& frame = scene().frame;
    const Rect reach = reach_of(shape, frame.y_axis);
    shape.color = luma(frame.background) < 128 || recipe.has_own_colors ? shape.color : black;
    add(translated(shape, pixel_at(to_vec2(frame.bounds().least() + frame.bounds().greatest() -
                                           reach.least() - reach.greatest()) /
                                   2.0)));
    selection.subject = Subject::drawing;
    commit();
}

void Editor::duplicate() {
    const Coord step = std::max<Coord>(scene().frame.width / 40, 1);
    const Point aside{step, scene().frame.y_axis == YAxis::up ? -step : step};
    if (const auto shape = selection.focused_shape()) {
        add(translated(scene().shapes[*shape], aside));
    } else if (const auto window = selection.focused_window()) {
        ClipWindow copy = scene().windows[*window];
        copy.shape = translated(copy.shape, aside);
        if (copy.mapping)
            copy.mapping->viewport = translated(copy.mapping->viewport, aside);
        add(copy);
    }
    commit();
}

void Editor::remove() {
    ++renumberings;
    if (const auto shape = selection.focused_shape()) {
        document.splice(*shape, 1, {});
        selection.shape.reset();
    } else if (const auto window = selection.focused_window()) {
        std::vector<ClipWindow>& windows = document.edit().windows;
        windows.erase(windows.begin() + static_cast<std::ptrdiff_t>(*window));
        selection.window.reset();
    }
    commit();
}

void Editor::nudge(Point by) {
    if (const auto shape = selection.focused_shape()) {
        replace(*shape, translated(scene().shapes[*shape], by, selection.subject == Subject::transform));
    } else if (const auto window = selection.focused_window()) {
        ClipWindow moved = scene().windows[*window];
        moved.shape = translated(moved.shape, by);
        replace(*window, moved);
    }
    commit();
}

bool Editor::can_reorder(int direction) const {
    const auto shape = selection.focused_shape();
    return shape && (direction < 0 ? *shape > 0 : *shape + 1 < scene().shapes.size());
}

void Editor::reorder(int direction) {
    if (!can_reorder(direction))
        return;
    const std::size_t place = *selection.shape + direction;
    std::swap(document.edit_shape(*selection.shape), document.edit_shape(place));
    if (selection.rivalled == selection.shape)
        selection.rivalled = place;
    selection.shape = place;
    ++renumberings;
    commit();
}

void Editor::undo() {
    if (!document.can_undo())
        return turn(earlier_, later_);
    document.undo();
    drop_stale_selection();
}

void Editor::redo() {
    if (!document.can_redo())
        return turn(later_, earlier_);
    document.redo();
    drop_stale_selection();
}

void Editor::cancel() {
    document.cancel();
    drop_stale_selection();
}

void Editor::drop_stale_selection() {
    if (selection.shape >= scene().shapes.size())
        selection.shape.reset();
    if (selection.window >= scene().windows.size())
        selection.window.reset();
}

} // namespace rasterscope
